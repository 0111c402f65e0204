// Screws, rope, and the people who buy them.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  formatMoney,
  linePrice,
  orderableTiers,
  parseQuantity,
  ProductContext,
  roundMoney,
  toIcmLocale,
} from '@icm-elements/core';
import fc from 'fast-check';
import { chooseMarket } from '../src/configuration.js';
import { openScriptedShop, usd } from './helpers.js';

describe('an amount', () => {
  test('keeps the digits that ICM sent, and gains none from floating point', () => {
    const cases = [
      [0.004, 'USD'],
      [12.3456, 'EUR'],
      [0.5, 'JPY'],
      [1200, 'JPY'],
      [1.2345, 'KWD'],
      [0.1 + 0.2, 'USD'],
      [5, 'USD'],
    ];
    assert.deepEqual(
      cases.map(([value, currency]) => formatMoney({ value, currency }, 'en').replace('\u00a0', ' ')),
      ['$0.004', '€12.3456', '¥0.5', '¥1,200', 'KWD 1.2345', '$0.30', '$5.00'],
    );
    assert.deepEqual(
      [0.004, 0.012].map((value) => roundMoney(usd(value)).value),
      [0.004, 0.01],
    );
  });

  test('reads back as itself', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e11 }), fc.constantFrom('USD', 'JPY', 'KWD'), (millionths, currency) => {
        const value = millionths / 1e6;
        assert.equal(Number(formatMoney({ value, currency }, 'en').replace(/[^\d.]/g, '')), value);
      }),
    ));
});

/** `scales` are `[from, amount, per]`. */
async function contextWith(t, rules, scales, list = []) {
  const entry = ([from, value, per = 1]) => ({
    gross: usd(value),
    minQuantity: { value: from },
    priceQuantity: { value: per },
  });
  const prices = { SalePrice: scales.map(entry).reverse(), ListPrice: list.map(entry) };
  const { shop } = await openScriptedShop(t, {
    productprices: [200, { data: [{ sku: 'A', prices }] }],
    'products/A': [200, { sku: 'A', ...rules }],
  });
  const context = new ProductContext(shop, 'A');
  await Promise.all([context.load('price'), context.load('product')]);
  return context;
}

describe('scale prices', () => {
  const [min, step, max] = ['minOrderQuantity', 'stepOrderQuantity', 'maxOrderQuantity'];
  // prettier-ignore
  for (const [name, rules, scales, list, expected] of [
    ['start at the minimum', { [min]: 6 }, [[6, 9], [12, 8]], [], '9 | 12+ 8'],
    ['start at the minimum, under a list price', { [min]: 6 }, [[6, 9], [12, 8]], [[1, 10]], '9 was 10 | 12+ 8'],
    ['start below the minimum', { [min]: 12 }, [[6, 9], [12, 8], [24, 7]], [], '8 | 24+ 7'],
    ['have a unit price that nobody can pay', { [min]: 6 }, [[1, 10], [6, 9], [12, 8]], [], '9 | 12+ 8'],
    ['start above the minimum, with a list price before', {}, [[6, 9]], [[1, 10]], '10 | 6+ 9'],
    ['lie between steps', { [step]: 5 }, [[1, 10], [3, 9.5], [12, 9], [14, 8.5], [30, 8]], [], '9.5 | 15-25 8.5, 30+ 8'],
    ['go beyond the maximum', { [max]: 20 }, [[1, 10], [10, 9], [50, 8]], [], '10 | 10+ 9'],
    ['are fractions', { [min]: 0.25, [step]: 0.25 }, [[0.25, 20], [0.5, 18], [2.5, 15]], [], '20 | 0.5-2.25 18, 2.5+ 15'],
    ['start at one, where a half can be ordered', { [min]: 0.5, [step]: 0.5 }, [[1, 20], [5, 18]], [], '20 | 5+ 18'],
    ['are for different numbers of units', {}, [[1, 5, 100], [1000, 40, 1000]], [], '5 | 1000+ 4'],
  ]) {
    test(`that ${name}`, async (t) => {
      const { price, quantityRules, product } = await contextWith(t, rules, scales, list);
      const tiers = orderableTiers(price.tiers, quantityRules, product.maxOrderQuantity).map(
        ({ from, to, amount }) => `${from}${to ? `-${to}` : '+'} ${amount.value}`,
      );
      const notes = `${price.list ? ` was ${price.list.value}` : ''}`;
      assert.equal(`${price.amount.value}${notes} | ${tiers.join(', ')}`, expected);
    });
  }

  test('give no price where the least order is below all of them', async (t) => {
    assert.equal((await contextWith(t, {}, [[6, 9]])).price, undefined);
  });

  test('are summed at the tier that the quantity reaches', async (t) => {
    const context = await contextWith(t, { [min]: 6 }, [
      [6, 9],
      [12, 8],
    ]);
    const sumFor = (quantity) => linePrice(Object.assign(context, { quantity })).price?.amount.value;
    assert.deepEqual([5, 6, 12].map(sumFor), [undefined, 54, 96]);
  });
});

test('a page’s language finds the shop’s locale as the standards have it', () => {
  const locales = ['en_US', 'nb_NO', 'iw_IL', 'id_ID', 'zh_CN', 'zh_TW', 'pt_BR', 'de_CH', 'de_DE', 'es_MX'];
  const expected = {
    no: 'nb_NO', 'no-NO': 'nb_NO', nn: 'nb_NO', he: 'iw_IL', in: 'id_ID', zh: 'zh_CN', 'zh-Hant': 'zh_TW', 'zh-HK': 'zh_TW', 'zh-Hans-SG': 'zh_CN',
    'pt-PT': 'pt_BR', 'de-AT': 'de_CH', 'DE-de': 'de_DE', 'es-419': 'es_MX', deu: 'de_CH', sv: 'en_US', 'x-default': 'en_US', und: 'en_US',
  }; // prettier-ignore
  for (const [tag, locale] of Object.entries(expected))
    assert.equal(chooseMarket({ locales, currencies: [] }, { locale: toIcmLocale(tag) }).locale, locale, tag);
  assert.equal(chooseMarket({ locales: ['nn_NO', 'nb_NO'], currencies: [] }, { locale: 'nb' }).locale, 'nb_NO');
});

test('a quantity is read in the digits of any script', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')) {
    for (const quantity of [1234567890, 2.5]) {
      const typed = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(quantity);
      assert.equal(parseQuantity(typed, 'en'), quantity, numberingSystem);
    }
  }
  assert.deepEqual(
    ['١٢', '\u200f١٬٠٠٠', '١٫٥٠٠', '½', '2²'].map((typed) => parseQuantity(typed, 'ar')),
    [12, 1000, 1.5, NaN, NaN],
  );
});
