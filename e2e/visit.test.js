// What one page of a visit leaves for the next, in the browser's cache and in its storage.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, linesIn, newVisitor, openSite, shows } from './helpers.js';

const BODY = `<icm-basket-count></icm-basket-count><icm-basket-total></icm-basket-total>
  <icm-product sku="A-100"><icm-product-price></icm-product-price><icm-add-to-cart></icm-add-to-cart></icm-product>`;
/** Back then loads the page anew, and the browser answers its requests from the cache if it may. */
const NO_BACK_FORWARD_CACHE = '<script>addEventListener("unload", () => {})</script>';

const signIn = (page, kind) =>
  page.evaluate((login) => window.icmElements.signIn({ login, password: 'sandbox' }), `${kind}@example.com`);
const add = (page, sku, quantity) => page.evaluate((item) => window.icmElements.basket.add(item), { sku, quantity });
const storedKeys = (page) => page.evaluate(() => [...Object.keys(localStorage), ...Object.keys(sessionStorage)]);
const skusIn = (page) =>
  page.evaluate(async () => (await window.icmElements.basket.get())?.lines.map(({ sku }) => sku) ?? []);

/** Gathers each count that a page shows, across its loads. */
async function recordCounts(page) {
  const counts = [];
  await page.exposeFunction('noteCount', (text) => counts.push(text));
  await page.addInitScript(() =>
    setInterval(() => window.noteCount(document.querySelector('icm-basket-count')?.shadowRoot?.textContent), 5),
  );
  return counts;
}

for (const browserCaching of ['nothing', 'max-age', 'last-modified']) {
  test(`no answer to a customer is used again where ICM’s cache headers say ${browserCaching}`, async (t) => {
    const markup = ({ script }) => script + NO_BACK_FORWARD_CACHE + BODY;
    const { page, url, sandbox } = await openSite(t, markup, { switches: { browserCaching } });
    await shows(page, 'span[part=price]', '$79.00');
    await signIn(page, 'business');
    await add(page, 'A-100', 3);
    await add(page, 'D-400', 4);
    await shows(page, '[part=count]', '7');
    await shows(page, 'span[part=price]', '$58.38');

    // Someone else signs in at the storefront, and presses Back.
    await page.goto(`${sandbox.url}/outbox`);
    const token = { apiToken: sandbox.tokenFor('private@example.com'), type: 'user', isAnonymous: false };
    await page
      .context()
      .addCookies([{ name: 'apiToken', value: encodeURIComponent(JSON.stringify(token)), url: new URL(url).origin }]);
    const counts = await recordCounts(page);
    await page.goBack();
    await shows(page, '[part=count]', '0');
    assert.notEqual(await page.locator('span[part=price]').textContent(), '$58.38');
    await add(page, 'TEA-1', 1);
    await page.goto(`${url}?next`);
    assert.deepEqual([await skusIn(page), await skusIn(page), counts.includes('7')], [['TEA-1'], ['TEA-1'], false]);

    await signIn(page, 'business');
    assert.deepEqual(await skusIn(page), ['A-100', 'D-400']);
    await page.evaluate(() => window.icmElements.signOut());
    await shows(page, 'span[part=price]', '$79.00');
    assert.deepEqual([await skusIn(page), await storedKeys(page)], [[], []]);
  });
}

test('reaching for a button stores and creates nothing, and a visit that has ended elsewhere leaves no count', async (t) => {
  const { page, sandbox } = await openSite(t, ({ script }) => script + BODY.replace(/<icm-basket-total>.*/, ''));
  const button = page.getByRole('button', { name: /^Add to cart/ });
  await button.hover();
  await button.focus();
  await page.getByRole('button', { name: 'Add to cart: Gooseneck Kettle' }).waitFor();
  const writes = sandbox.requests.filter(({ method }) => method !== 'GET');
  assert.deepEqual([writes, await storedKeys(page), await page.context().cookies()], [[], [], []]);

  await button.click();
  await eventually(async () => assert.ok((await storedKeys(page)).includes('icm-elements:visit:apiToken')));
  const url = page.url();
  await page.goto(`${sandbox.url}/outbox`);
  await page.context().clearCookies();
  await page.goto(url);
  await shows(page, '[part=count]', '0');
  assert.ok(!(await storedKeys(page)).includes('icm-elements:visit:apiToken'));
});

test('a customer’s add goes through although the read beside it finds another tax address', async (t) => {
  const markup = ({ script }) => script + BODY;
  const { page, sandbox, url } = await openSite(t, markup, { switches: { presetAddresses: true } });
  await shows(page, 'span[part=price]', '$79.00');
  await signIn(page, 'private');
  await shows(page, '[part=count]', '0');
  await page.waitForLoadState('networkidle');
  const { page: otherDevice } = await newVisitor(t);
  await otherDevice.goto(url);
  await signIn(otherDevice, 'private');
  await add(otherDevice, 'D-400', 1);

  sandbox.fail({ resource: 'products', delay: 500 });
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 D-400', '1 A-100']]));
});

test('a sign-out drops the note of an order, also on a page without the checkout', async (t) => {
  const { page } = await openSite(t, ({ script }) => script + BODY);
  await shows(page, 'span[part=price]', '$79.00');
  await signIn(page, 'private');
  await page.evaluate(async () => {
    sessionStorage['icm-elements:checkout'] = JSON.stringify({ version: 1, value: { agreedTotal: { value: 1 } } });
    await window.icmElements.signOut();
  });
  assert.deepEqual(await storedKeys(page), []);
});
