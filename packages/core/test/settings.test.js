import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  checkoutUrl,
  IcmError,
  mergeSettings,
  parseSettings,
  productUrl,
  SETTING_NAMES,
  Shop,
} from '@icm-elements/core';
import fc from 'fast-check';
import { openShop } from './helpers.js';

const base = { url: 'https://shop.example', channel: 'Acme-Site' };

test('a missing setting is named with its fix', () => {
  assert.throws(() => parseSettings({ url: base.url, channel: ' ' }), {
    code: 'missing-setting',
    message: 'Missing setting: channel. Add data-channel to the script tag, or channel to <icm-shop>.',
  });
  assert.throws(() => parseSettings({}), /url and channel/);
});

test('the url is read as people paste it', () => {
  const read = (url) => parseSettings({ ...base, url }, 'https://cms.example/a/b').url;
  assert.equal(read(' https://shop.example/ '), 'https://shop.example');
  assert.equal(read('https://shop.example/INTERSHOP/rest/WFS/Acme-Site/-'), 'https://shop.example');
  assert.equal(read('https://shop.example:8443/proxy/'), 'https://shop.example:8443/proxy');
  assert.equal(read('//shop.example'), 'https://shop.example');
  assert.equal(read('/'), 'https://cms.example');
});

test('an invalid value is refused with the setting’s name', () => {
  for (const [name, value, attribute = name] of [
    ['url', 'shop.example'],
    ['url', 'localhost:8001'],
    ['currency', '€'],
    ['locale', 'German'],
    ['timeout', '8s'],
    ['storefront', 'angular'],
    ['checkoutUrl', 'javascript:alert(1)', 'checkout-url'],
    ['productUrl', 'java\nscript:alert(1)//{sku}', 'product-url'],
    ['cookieName', 'a;b', 'cookie-name'],
    ['cookiePath', '/;domain=evil.example', 'cookie-path'],
  ]) {
    const message = new RegExp(`^Invalid setting: ${attribute} is .*Use a value like`);
    assert.throws(() => parseSettings({ ...base, [name]: value }), { code: 'invalid-setting', message });
  }
});

test('any value gives settings or a one-line error, and never a link that runs script', () => {
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string().map((text) => `${text}javascript:1`),
  );
  fc.assert(
    fc.property(fc.constantFrom(...SETTING_NAMES), value, (name, text) => {
      let shop;
      try {
        shop = new Shop({ ...base, [name]: text });
      } catch (error) {
        return error instanceof IcmError && !error.message.includes('\n');
      }
      return [checkoutUrl(shop), productUrl(shop, 'A')].every(
        (link) => !URL.canParse(link) || new URL(link).protocol.startsWith('http'),
      );
    }),
  );
});

test('earlier sources win, and blanks do not count', () => {
  const merged = mergeSettings({ url: '', locale: 'de-DE' }, { url: 'a', locale: 'fr', features: ['x', 'y'] });
  assert.deepEqual(merged, { url: 'a', locale: 'de-DE', features: 'x,y' });
});

test('locale and currency: the requested one if offered, else the shop’s', async (t) => {
  for (const [settings, language, expected] of [
    [{}, undefined, 'en_US USD'],
    [{}, 'de', 'de_DE USD'],
    [{}, 'fr-CA', 'fr_FR USD'],
    [{}, 'ja-JP', 'en_US USD'],
    [{ locale: 'de-de', currency: 'eur' }, 'fr', 'de_DE EUR'],
    [{ locale: 'it_IT', currency: 'GBP' }, 'en', 'en_US USD'],
  ]) {
    const { shop } = await openShop(t, {}, settings, { language });
    const { locale, currency } = await shop.configure();
    assert.equal(`${locale} ${currency}`, expected);
  }
});

test('links lead to the chosen storefront', () => {
  const links = (settings) => {
    const shop = new Shop({ ...base, locale: 'de-DE', currency: 'EUR', ...settings });
    return [productUrl(shop, 'A/B (1)&'), checkoutUrl(shop)];
  };
  assert.deepEqual(links({ application: 'rest', storefrontApplication: 'web' }), [
    'https://shop.example/INTERSHOP/web/WFS/Acme-Site/de_DE/web/EUR/ViewProduct-Start?SKU=A%2FB%20(1)%26',
    'https://shop.example/INTERSHOP/web/WFS/Acme-Site/de_DE/web/EUR/ViewCart-View',
  ]);
  assert.deepEqual(links({ storefront: 'pwa', storefrontUrl: 'https://pwa.example/de/' }), [
    'https://pwa.example/de/product/A%2FB%20%281%29%26;lang=de_DE;currency=EUR',
    'https://pwa.example/de/basket;lang=de_DE;currency=EUR',
  ]);
  assert.deepEqual(links({ productUrl: '/p/{sku}', checkoutUrl: '/cart' }), ['/p/A%2FB%20(1)%26', '/cart']);
});
