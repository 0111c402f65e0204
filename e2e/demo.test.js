import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { assertAccessible, eventually, linesIn, newVisitor, shows } from './helpers.js';
import { DEMO, startDemo } from './start-demo.js';

const GUEST = {
  email: 'ada@example.com',
  'given-name': 'Ada',
  'family-name': 'Fern',
  'address-line1': 'Markt 1',
  'postal-code': '07743',
  'address-level2': 'Jena',
};

/** A 404 is ICM's word that there is no basket, as after an order. */
const beyondMissingBaskets = (problems) => problems.filter((line) => !line.includes('404'));

/** The checkout's events in the data layers of all the pages that the tab goes through. */
async function recordFunnel(page) {
  const events = [];
  await page.exposeFunction('noteEvent', (text) => /checkout|_info|purchase/.test(text) && events.push(text));
  await page.addInitScript(() => {
    window.dataLayer = {
      push: ({ event, ecommerce }) => window.noteEvent([event, ecommerce?.transaction_id].join(' ').trim()),
    };
  });
  return events;
}

for (const [name, viewport] of [
  ['desktop', { width: 1280, height: 800 }],
  ['phone', { width: 320, height: 640 }],
]) {
  test(`the article fits, is accessible, and ends in a guest’s order (${name})`, async (t) => {
    const { page, problems } = await newVisitor(t, { viewport });
    const funnel = await recordFunnel(page);
    await page.goto(await startDemo(t));
    for (const card of await page.locator('icm-product-card').all()) {
      await card.scrollIntoViewIfNeeded();
      await card.locator('span[part=name]').waitFor();
    }
    await page.evaluate(() => scrollTo(0, 0));
    assert.equal(await page.locator('[part=skeleton]').count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    await assertAccessible(page);

    await page.getByRole('button', { name: 'Add to cart: Gooseneck Kettle' }).click();
    await shows(page, '.summary [part=count]', '1');
    await page.getByRole('button', { name: /^Cart/ }).click();
    await page.getByRole('dialog').getByText('Gooseneck Kettle').waitFor();
    await assertAccessible(page);
    await page.getByRole('dialog').getByRole('button', { name: 'Checkout' }).click();
    const checkout = page.locator('icm-checkout');
    const field = (token) => checkout.locator(`[autocomplete~=${token}]`);
    await field('country').selectOption('DE');
    for (const [token, text] of Object.entries(GUEST)) await field(token).fill(text);
    await field('address-level2').blur();
    await checkout.getByRole('radio', { name: /^Credit card/ }).check();
    await checkout.locator('input[part=terms]').check();
    assert.match(await checkout.getByRole('link', { name: /terms/i }).getAttribute('href'), /\/terms$/);
    // Tax follows the address, and a press for an older total would order nothing.
    await checkout.getByText('Bicycle courier').waitFor();
    await assertAccessible(page);
    await checkout.locator('button[part=place-order]').click();
    await page.getByRole('button', { name: 'Pay', exact: true }).click();
    const number = await page.locator('span[part=order-number]').textContent();
    await assertAccessible(page);
    await eventually(() =>
      assert.deepEqual(funnel, ['begin_checkout', 'add_shipping_info', 'add_payment_info', `purchase ${number}`]),
    );
    assert.deepEqual(beyondMissingBaskets(problems), []);
  });
}

for (const [name, visitor, skus, direction = 'ltr'] of [
  ['desktop', {}, ['MUG']],
  [
    '320 px',
    { viewport: { width: 320, height: 640 } },
    ['A-100', 'BEANS-250', 'MUG', 'APRON', 'KIT-POUR', 'SET-BREW', 'E-500'],
  ],
  [
    'right to left, forced colours',
    { viewport: { width: 320, height: 640 }, forcedColors: 'active' },
    ['APRON', 'SET-BREW'],
    'rtl',
  ],
]) {
  test(`the other pages fit and are accessible (${name})`, async (t) => {
    const { page, problems } = await newVisitor(t, visitor);
    const demo = await startDemo(t);
    const products = skus.map((sku) => `/product/${sku}`);
    const withProducts = ['/shop', '/look', '/cart', '/islands', ...products];
    for (const path of [
      ...withProducts,
      '/b2b',
      '/gallery',
      '/stores',
      '/account',
      ...(visitor.forcedColors ? [] : ['/terms', '/privacy']),
    ]) {
      await page.goto(demo + path);
      await page.evaluate((dir) => (document.dir = dir), direction);
      if (withProducts.includes(path)) await page.locator('icm-product-name span[part=name]').first().waitFor();
      if (path === '/stores') await page.locator('icm-store-locator [part=name]').first().waitFor();
      await page.waitForLoadState('networkidle');
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width, path);
      // axe reads the page's own colours, which forced ones replace.
      if (!visitor.forcedColors) await assertAccessible(page);
    }
    assert.deepEqual(problems, []);
  });
}

test('a shopper searches, chooses a variation, switches language and currency, and buys a look', async (t) => {
  const { page, problems } = await newVisitor(t);
  await page.goto(`${await startDemo(t)}/shop?q=mug`);
  await page.getByRole('link', { name: 'Stoneware Mug' }).click();
  await page.getByRole('radio', { name: 'Clay' }).check();
  await shows(page, 'icm-product-sku span', 'SKU', 'MUG-CLAY-S');
  assert.equal(
    await page.locator('icm-product-sku').evaluate(({ shadowRoot }) => shadowRoot.textContent),
    'SKU MUG-CLAY-S',
  );
  await page.getByLabel('Language').selectOption('de_DE');
  await page.getByLabel('Währung').selectOption('EUR');
  await page.getByRole('button', { name: 'In den Warenkorb: Steinzeugbecher, Ton, Klein' }).click();
  await shows(page, '[part=count]', '1');

  await page.getByRole('link', { name: 'Bundle' }).click();
  await page.getByRole('heading', { level: 1, name: 'Handfilter-Startset' }).waitFor();
  await page.getByRole('link', { name: 'The look' }).click();
  await page.getByRole('button', { name: 'Menge verringern: Schwanenhalskessel' }).click();
  await shows(page, '.look-total span[part=price]', '73,00 €');
  await page.getByRole('button', { name: 'Alles in den Warenkorb' }).click();
  await shows(page, '[part=count]', '4');
  assert.deepEqual(problems, []);
});

test('a customer orders on the checkout’s page, finds the order in their account, and orders it again', async (t) => {
  const { page, problems } = await newVisitor(t);
  const demo = await startDemo(t);
  await page.goto(`${demo}/checkout`);
  await page.evaluate(async () => {
    await window.icmElements.signIn({ login: 'private@example.com', password: 'sandbox' });
    await window.icmElements.basket.add('B-200', 2);
  });
  await page.getByRole('radio', { name: /^Invoice/ }).check();
  await page.locator('input[part=terms]').check();
  await page.locator('button[part=place-order]').click();
  const number = await page.locator('span[part=order-number]').textContent();

  await page.getByRole('link', { name: 'Account' }).click();
  await page.getByRole('button', { name: `Order ${number}`, exact: true }).click();
  await page.locator('icm-order').getByText('Ceramic Dripper').waitFor();
  await page.getByRole('button', { name: /^Order again/ }).dblclick();
  await page.getByText('The products are in your cart.').waitFor();
  await shows(page, '[part=count]', '2');
  await assertAccessible(page);
  assert.deepEqual(beyondMissingBaskets(problems), []);
});

test('a React island, a Vue island and plain HTML share one basket', async (t) => {
  const { page, problems } = await newVisitor(t);
  const demo = await startDemo(t);
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto(`${demo}/islands`);
  const [plain, react, vue] = ['Plain HTML', 'React', 'Vue'].map((name) => page.getByRole('region', { name }));
  await react.getByRole('button', { name: 'Add to cart: Gooseneck Kettle' }).click();
  await react.getByText('1 of these in your cart').waitFor();
  await plain.getByRole('button', { name: /^Increase/ }).click();
  await plain.getByText('2 chosen').waitFor();
  await plain.getByRole('button', { name: /^Add to cart/ }).click();
  await shows(page, '[part=count]', '3');
  await vue.getByRole('listitem').nth(1).getByText('2 ×').waitFor();
  await assertAccessible(page);

  await vue.getByRole('button', { name: 'Remove' }).first().click();
  await react.getByText('Not in your cart yet').waitFor();
  await shows(page, '[part=count]', '2');
  assert.deepEqual([asked.filter((url) => url.endsWith('/configurations')).length, problems], [1, []]);
});

test('--url, --channel and other settings point it at another ICM', async (t) => {
  const icm = await startSandbox({ channel: 'Acme-Site' });
  t.after(() => icm.close());
  const { page } = await newVisitor(t);
  await page.goto(
    await startDemo(t, '--url', icm.url, '--channel', 'Acme-Site', '--currency', 'EUR', '--skus', 'Q"<&>\''),
  );
  await page.getByRole('button', { name: 'Add to cart' }).first().click();
  await eventually(() => assert.deepEqual(linesIn(icm), [['1 Q"<&>\'']]));
  assert.equal(icm.baskets()[0].currency, 'EUR');
});

test('against a shop without the article’s products, it shows some from the shop’s search', async (t) => {
  const icm = await startSandbox();
  t.after(() => icm.close());
  icm.fail({ resource: 'products/B-200', status: 404, times: 1 });
  const article = await (await fetch(await startDemo(t, '--url', icm.url, '--channel', icm.channel))).text();
  assert.match(article, /<icm-product sku="A-100"[^]*sku="PRESS-1"/);
});

test('bad flags are named', () => {
  for (const [flags, cause] of [
    [['--url', 'https://shop.example'], /--url needs --channel/],
    [['--url', 'shop.example', '--channel', 'S'], /Invalid setting: url/],
    [['--port', 'abc'], /port must be/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [...DEMO, ...flags], { encoding: 'utf8' });
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
});
