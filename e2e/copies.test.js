// Several copies of the kit on one page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundleApp } from './app-bundle.js';
import { eventually, linesIn, openSite, serve, shows } from './helpers.js';

const asVersion2 = (code) => code.replaceAll('icm-elements.runtime@1', 'icm-elements.runtime@2');

const appWith = (name, ...elements) => `import * as kit from 'icm-elements';
  ${elements.map((element) => `import 'icm-elements/define/${element}';`).join('')}
  window.${name} = { configure: kit.configure, basket: kit.basket, IcmError: kit.IcmError, signIn: kit.signIn };
  if (window.settingsOf?.${name}) kit.configure(settingsOf.${name});`;

const BUNDLES = {
  cards: await bundleApp(appWith('cards', 'product-card', 'product', 'recently-viewed')),
  header: await bundleApp(appWith('header', 'basket-count', 'basket-total', 'account', 'product-price')),
  other: await bundleApp(appWith('other', 'product-sku', 'basket-count'), { change: asVersion2 }),
  own: await bundleApp(`import { html, LitElement } from 'lit'; import { ProductController } from 'icm-elements';
    customElements.define('own-price', class extends LitElement {
      static properties = { sku: {} };
      product = new ProductController(this);
      render() { return html\`<output>\${this.product.context?.price?.amount.value}</output>\`; }
    });`),
};

const BODY = `<icm-basket-count></icm-basket-count><icm-basket-total></icm-basket-total><icm-account></icm-account>
  <icm-product sku="A-100" viewed><icm-product-card></icm-product-card><own-price></own-price></icm-product><own-price sku="D-400"></own-price>`;

const NOTE_EVENTS = `window.heard = [];
  for (const type of ['basket-change', 'add-to-cart', 'product-view', 'session-change', 'error', 'ready'])
    document.addEventListener('icm-' + type, ({ detail }) => heard.push([type, detail.reason].join(' ').trim()));`;

const serveApps = (t) =>
  serve(t, (path) => {
    const [, name, file] = path.split('/');
    return [BUNDLES[name].get(file), { 'access-control-allow-origin': '*' }];
  });

/** A page without any copy yet. `load` adds one, and resolves once it has run. */
async function openPage(t, body = BODY) {
  const apps = await serveApps(t);
  const site = await openSite(t, () => `<script>window.settingsOf = {}; ${NOTE_EVENTS}</script>${body}`);
  await site.page.waitForLoadState();
  const usual = { url: site.sandbox.url, channel: site.sandbox.channel, features: 'tracking' };
  const load = (name, changes) =>
    site.page.evaluate(
      async ([copy, url, settings]) => {
        window.settingsOf[copy] = settings;
        if (!copy.endsWith('.js')) return void (await import(url));
        const script = Object.assign(document.createElement('script'), { src: url });
        Object.assign(script.dataset, settings);
        await new Promise((resume) => (document.head.appendChild(script).onload = resume));
      },
      [name, name in BUNDLES ? `${apps.url}/${name}/app.js` : `${site.cdn.base}/${name}`, { ...usual, ...changes }],
    );
  const calls = (resource) =>
    site.sandbox.requests.filter((each) => each.resource === resource && each.method !== 'OPTIONS');
  return { ...site, load, calls };
}

const SCRIPT = 'icm-elements.js';
const SINGLE = 'icm-elements.all.js';

for (const order of [
  [SCRIPT, 'cards', 'header', 'own'],
  ['cards', 'own', SCRIPT, 'header'],
  ['header', SINGLE, 'own', 'cards', SCRIPT],
  ['header', 'own', 'cards'],
]) {
  test(`${order.join(', then ')} share one shop, session and basket, and each event fires once`, async (t) => {
    const { page, load, calls, sandbox, problems } = await openPage(t);
    for (const name of order) await load(name);
    await shows(page, 'output', '79', '36');
    await page.getByRole('button', { name: 'Add to cart: Gooseneck Kettle' }).click();
    await shows(page, '[part=count]', '1');
    await page.evaluate(() => window.header.basket.add('D-400'));
    await shows(page, '[part=count]', '2');
    assert.deepEqual([linesIn(sandbox), calls('token').length], [[['1 A-100', '1 D-400']], 1]);

    await page.evaluate(() => window.cards.signIn({ login: 'business@example.com', password: 'sandbox' }));
    await shows(page, 'bdi[part=name]', 'Business Buyer');
    await shows(page, 'span[part=price]', '$58.38');
    await eventually(async () => assert.equal(await page.locator('output').first().textContent(), '58.38'));
    await page.waitForFunction(() => window.heard.includes('basket-change merge'));

    const { heard, tracked } = await page.evaluate(() => ({
      heard: window.heard.filter((type) => type !== 'basket-change load').sort(),
      tracked: window.dataLayer.flatMap(({ event }) => event ?? []),
    }));
    const ready = order.some((name) => name.endsWith('.js')) ? ['ready'] : [];
    const changes = ['add', 'add', 'merge'].map((reason) => `basket-change ${reason}`);
    assert.deepEqual(heard, ['add-to-cart', ...changes, 'product-view', ...ready, 'session-change']);
    assert.deepEqual(tracked, ['view_item', 'add_to_cart', 'add_to_cart']);
    // A 404 is ICM's word that there is no basket yet.
    assert.deepEqual([calls('configurations').length, problems.filter((line) => !line.includes('404'))], [1, []]);
  });
}

test('bundles with no settings of their own take the script tag’s, also while it is still loading', async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const apps = await serveApps(t);
  const modules = ['own', 'cards'].map((name) => `<script type="module" src="${apps.url}/${name}/app.js"></script>`);
  const { page, sandbox, problems } = await openSite(
    t,
    ({ script }) => script.replace('defer', 'async') + modules.join('') + BODY,
    {
      cdn: { hold: () => held },
    },
  );
  await shows(page, 'output', '79', '36');
  release();
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await shows(page, '[part=count]', '1');
  assert.deepEqual(
    [sandbox.requests.filter(({ resource }) => resource === 'configurations').length, problems],
    [1, []],
  );
});

test('the same settings, however spelt, change nothing, and features add up', async (t) => {
  const { page, load, sandbox, problems } = await openPage(t);
  await load(SCRIPT, { locale: 'de_DE', currency: 'EUR' });
  await shows(page, 'span[part=price]', '74,00 €');
  await page.getByText('Schwanenhalskessel').waitFor();
  await page.waitForLoadState('networkidle');
  const shopNow = () => page.evaluateHandle(() => document.querySelector('icm-product').context.shop);
  const [shop, requests] = [await shopNow(), sandbox.requests.length];
  await load('header', { url: `${sandbox.url}/`, locale: 'de-DE', currency: 'eur' });
  await page.evaluate(() => window.header.configure(window.settingsOf.header));
  await page.waitForTimeout(300);
  assert.ok(await page.evaluate(([a, b]) => a === b, [shop, await shopNow()]));
  assert.deepEqual([sandbox.requests.length, problems], [requests, []]);

  await load('cards', { features: 'compare' });
  assert.ok(await page.evaluate(() => ['tracking', 'compare'].every(window.icmElements.hasFeature)));
});

for (const [first, second] of [
  [SCRIPT, 'header'],
  ['cards', SCRIPT],
  [SCRIPT, SINGLE],
]) {
  test(`${second} after ${first}: a conflict is named, and the page stays as it was`, async (t) => {
    const { page, load, problems } = await openPage(t);
    await load(first, { currency: 'EUR' });
    await load(second, { currency: 'USD' });
    await eventually(() =>
      assert.match(problems.join(), /Conflicting settings: currency stays "EUR".* asks for "USD"/),
    );
    await shows(page, 'span[part=price]', '€74.00');
    assert.equal(problems.length, 1);
  });
}

test('the shell’s tag and config have the first word, also over a bundle that runs before the script', async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const apps = await serveApps(t);
  const early = `<script>icmElementsConfig = { features: 'compare' }; settingsOf = { cards: { currency: 'USD', features: 'recently' } }</script>
    <script type="text/plain" src="/icm-elements-helper.js"></script><script type="module" src="${apps.url}/cards/app.js"></script>`;
  const markup = ({ script }) => early + script.replace('defer', 'async data-currency="EUR"') + BODY;
  const { page, problems } = await openSite(t, markup, { cdn: { hold: () => held } });
  await eventually(() => assert.match(problems.join(), /currency stays "EUR".* asks for "USD"/));
  release();
  await page.waitForFunction(() => window.icmElements);
  await shows(page, 'span[part=price]', '€74.00');
  assert.ok(await page.evaluate(() => ['compare', 'recently'].every(window.icmElements.hasFeature)));
  assert.equal(problems.length, 1);
});

test('a copy’s later call is a change, and one of the shop itself is named', async (t) => {
  const { page, load, problems } = await openPage(t);
  await load(SCRIPT, { currency: 'EUR' });
  await load('header');
  await page.evaluate(() => window.header.configure({ ...window.settingsOf.header, currency: 'USD' }));
  await shows(page, 'span[part=price]', '$79.00');
  assert.deepEqual(problems, []);
  await page.evaluate(() => window.icmElements.configure({ channel: 'Other-Site' }));
  await eventually(() => assert.match(problems.join(), /Conflicting settings: channel was "Demo-Site".*"Other-Site"/));
});

test('an error keeps its code and its class from one copy to the next', async (t) => {
  const { page, load } = await openPage(t);
  await load(SCRIPT);
  await load('header');
  const caught = await page.evaluate(() =>
    window.header.basket.add('NOPE').catch((error) => [error.code, error instanceof window.header.IcmError]),
  );
  assert.deepEqual(caught, ['unknown-sku', true]);
});

test('a copy of another version says so once, leaves the page alone, and its API still works', async (t) => {
  const { page, load, sandbox, problems } = await openPage(t);
  await load(SCRIPT);
  await load('other', { currency: 'USD' });
  await page.addScriptTag({ content: asVersion2(readFileSync(`dist/${SINGLE}`, 'utf8')) });
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<icm-product-sku sku="C-300"></icm-product-sku>'),
  );
  await shows(page, '[part=sku]', 'C-300');
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await shows(page, '[part=count]', '1');
  await page.evaluate(() => window.other.basket.add('D-400'));
  await shows(page, '[part=count]', '2');
  assert.deepEqual(linesIn(sandbox), [['1 A-100', '1 D-400']]);
  assert.deepEqual(
    problems.map((line) => /runs another version/.test(line)),
    [true, true],
  );
});

test('the script tag stands back for a bundle of another version', async (t) => {
  const { page, load, problems } = await openPage(
    t,
    '<icm-product-sku sku="C-300"></icm-product-sku><icm-basket-count></icm-basket-count>',
  );
  await load('other');
  await load(SCRIPT);
  await page.evaluate(() => window.icmElements.basket.add('A-100'));
  await shows(page, '[part=sku], [part=count]', 'C-300', '1');
  assert.deepEqual(
    problems.map((line) => /runs another version/.test(line)),
    [true],
  );
});
