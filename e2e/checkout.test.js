// The checkout in the built files: its dialog, trips to a provider on another origin, reloads and tabs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { fillGuestAddress } from './fixtures/guest-address.js';
import { assertAccessible, eventually, linesIn, openSite, pageReads, shows } from './helpers.js';

const ADDRESS = '?utm=a%20b&list[]=1#reviews';
const DRAWER = '<icm-basket-button></icm-basket-button>';
const IN_PAGE = '<icm-checkout></icm-checkout>';

/** The site is `localhost`, so that the provider is another site and not just another port. */
async function open(t, content, { settings = '', switches, head = '' } = {}) {
  const site = await openSite(
    t,
    ({
      script,
    }) => `${script.replace('defer', `defer data-checkout="inline" data-features="guestCheckout" data-terms-url="/terms" ${settings}`)}
      <script>addEventListener('icm-order-placed', () => (localStorage.placed = Number(localStorage.placed ?? 0) + 1))</script>
      ${head}<main><h1>Post</h1>${content}</main>`,
    { switches, host: 'localhost' },
  );
  await site.page.goto(site.url + ADDRESS);
  await site.page.evaluate(() => window.icmElements.basket.add('A-100'));
  return site;
}

async function openDialog(page) {
  await page.getByRole('button', { name: /^Cart 1/ }).click();
  await page.getByRole('button', { name: 'Checkout' }).click();
}

async function fillIn(page, payment) {
  await fillGuestAddress(page);
  await page.getByLabel('Express delivery').waitFor();
  if (payment) await page.getByLabel(payment).check();
  await page.locator('[part~=terms]').check();
}

const press = (page) => page.locator('[part~=place-order]').click();
const atProvider = (page, name) => page.getByRole('button', { name, exact: true }).click();
const timesPlaced = (page) => page.evaluate(() => Number(localStorage.placed ?? 0));

async function showsTheOrder(page, sandbox) {
  await page.locator('[part~=order-number]').waitFor();
  assert.deepEqual(
    sandbox.orders().map(({ status }) => status),
    ['COMPLETED'],
  );
  await shows(page, '[part~=order-number]', sandbox.orders()[0].documentNumber);
}

test('the drawer leads to an order in a dialog, whose code comes on intent and is at most 25 kB', async (t) => {
  const { page, sandbox, cdn, problems } = await open(t, DRAWER);
  await page.getByRole('button', { name: /^Cart 1/ }).click();
  await page.getByRole('link', { name: 'Gooseneck Kettle' }).waitFor();
  await page.waitForLoadState('networkidle');
  const textOf = (path) => readFileSync(path.replace('/kit/v1', 'dist'), 'utf8');
  const before = new Set(cdn.paths);
  assert.ok(![...before].some((path) => textOf(path).includes('eligible-payment-methods')));

  await page.getByRole('button', { name: 'Checkout' }).click();
  await fillIn(page);
  await assertAccessible(page);
  await page.locator('[part~=place-order]').dblclick();
  await showsTheOrder(page, sandbox);
  const added = [...new Set(cdn.paths)].filter((path) => !before.has(path));
  const bytes = added.reduce((sum, path) => sum + gzipSync(textOf(path)).length, 0);
  assert.ok(bytes <= 25_000, `${bytes} bytes in ${added.length} files`);
  await assertAccessible(page);

  await page.reload();
  await showsTheOrder(page, sandbox);
  await page.keyboard.press('Escape');
  await page.reload();
  await page.getByRole('button', { name: 'Cart 0' }).waitFor();
  assert.deepEqual([await page.getByRole('dialog').count(), await timesPlaced(page)], [0, 1]);
  // The browser's own line for the basket that is gone.
  assert.deepEqual(
    problems.filter((line) => !line.includes('404')),
    [],
  );
});

test('closing the dialog gives the focus back, and loses nothing that was typed', async (t) => {
  const { page } = await open(t, DRAWER);
  await openDialog(page);
  await page.locator('[autocomplete=given-name]').fill('Ada');
  await page.keyboard.press('Escape');
  await eventually(async () => assert.equal(await page.locator('icm-basket-button button:focus').count(), 1));
  await openDialog(page);
  assert.equal(await page.locator('[autocomplete=given-name]').inputValue(), 'Ada');
});

test('the dialog stays until a press has its outcome, and a receipt points out a total that ICM has changed', async (t) => {
  const { page, sandbox } = await open(t, DRAWER);
  await openDialog(page);
  await fillIn(page, 'Credit card');
  await page.route('**/orders?*', async (route) => {
    await page.keyboard.press('Escape');
    assert.equal(await page.getByRole('dialog').count(), 1);
    sandbox.setPrice('A-100', 9900);
    await route.continue();
  });
  await press(page);
  await atProvider(page, 'Pay');
  await pageReads(page, /The total differs from the \$79.00 that you saw.*Total \$99.00/);
});

test('with checkout-url, the button is a link to it', async (t) => {
  const { page } = await open(t, '<icm-checkout-button></icm-checkout-button>', {
    settings: 'data-checkout-url="/pay" data-handover-url="/handover.html"',
  });
  await page.getByRole('link', { name: 'Checkout' }).click();
  await page.waitForURL('**/pay');
});

for (const [method, content] of [
  ['Credit card', DRAWER],
  ['Wallet', IN_PAGE],
]) {
  test(`${method}: cancel, failure and Back restore the basket, and paying orders once`, async (t) => {
    const { page, sandbox, url } = await open(t, content);
    if (content === DRAWER) await openDialog(page);
    await fillIn(page, method);
    const ways = [
      [() => atProvider(page, 'Cancel'), /The payment was cancelled/],
      [() => atProvider(page, 'Fail'), /The payment failed/],
      [() => page.evaluate(() => void setTimeout(() => history.back(), 50)), /The payment was cancelled/],
    ];
    for (const [leave, message] of ways) {
      await page.evaluate(() => (window.isSamePage = true));
      await press(page);
      await page.waitForURL(`${sandbox.providerUrl}/**`);
      await leave();
      await eventually(() => pageReads(page, message));
      assert.deepEqual([linesIn(sandbox), sandbox.orders(), page.url()], [[['1 A-100']], [], url + ADDRESS]);
      // Playwright does not follow a page out of the back/forward cache.
      if (await page.evaluate(() => window.isSamePage)) await page.reload();
      await page.locator('[part~=terms]').check();
    }
    await press(page);
    await atProvider(page, 'Pay');
    await showsTheOrder(page, sandbox);
    assert.equal(page.url(), url + ADDRESS);
    await page.reload();
    await showsTheOrder(page, sandbox);
    assert.equal(await timesPlaced(page), 1);
  });
}

test('Back without the back/forward cache cancels the pending order too', async (t) => {
  const { page, sandbox } = await open(t, IN_PAGE, { head: '<script>addEventListener("unload", () => {})</script>' });
  await fillIn(page, 'Credit card');
  await page.evaluate(() => (window.isSamePage = true));
  await press(page);
  await page.waitForURL(`${sandbox.providerUrl}/**`);
  await page.goBack();
  await pageReads(page, /The payment was cancelled/);
  assert.deepEqual(
    [linesIn(sandbox), sandbox.orders(), await page.evaluate(() => window.isSamePage)],
    [[['1 A-100']], [], undefined],
  );
});

test('a total that has changed during a payment at the provider takes a second press', async (t) => {
  const { page, sandbox } = await open(t, IN_PAGE);
  await fillIn(page, 'Wallet');
  await press(page);
  await page.waitForURL(`${sandbox.providerUrl}/**`);
  sandbox.setPrice('A-100', 7000);
  await atProvider(page, 'Pay');
  await pageReads(page, /The total is now \$70.00. Nothing was ordered/);
  assert.deepEqual(sandbox.orders(), []);
});

test('a reload while ICM makes the order ends in its receipt', async (t) => {
  const { page, sandbox } = await open(t, IN_PAGE, { switches: { orderDuration: 1500, secondOrder: 'duplicate' } });
  await fillIn(page);
  const sent = page.waitForRequest((request) => request.method() === 'POST' && request.url().includes('/orders'));
  await press(page);
  await sent;
  await eventually(() =>
    assert.ok(sandbox.requests.some(({ method, resource }) => method === 'POST' && resource === 'orders')),
  );
  await page.reload();
  await showsTheOrder(page, sandbox);
  assert.equal(await timesPlaced(page), 1);
});

test('two tabs that press together make one order, and both show it', async (t) => {
  const { page, context, sandbox } = await open(t, IN_PAGE, { switches: { secondOrder: 'duplicate' } });
  await fillIn(page, 'Cash on delivery');
  await page.getByLabel('Invoice').check();
  await eventually(() => assert.equal(sandbox.baskets()[0].paymentMethod, 'INVOICE'));
  const other = await context.newPage();
  await other.goto(page.url());
  await other.locator('[part~=terms]').check();
  await Promise.all([page, other].map((tab) => tab.locator('[part~=place-order]').dispatchEvent('click')));
  for (const tab of [page, other]) await showsTheOrder(tab, sandbox);
  assert.equal(await timesPlaced(page), 1);
});

test('another tab leaves a payment alone, and can take it up', async (t) => {
  const { page, context, sandbox, url } = await open(t, IN_PAGE);
  await fillIn(page, 'Credit card');
  await press(page);
  await page.waitForURL(`${sandbox.providerUrl}/**`);
  const other = await context.newPage();
  await other.goto(url);
  await pageReads(other, /Your order is waiting for its payment/);
  await assertAccessible(other);
  assert.deepEqual(
    sandbox.orders().map(({ status }) => status),
    ['STOPPED'],
  );
  await other.getByRole('button', { name: 'Go on to pay' }).click();
  await atProvider(other, 'Pay');
  await showsTheOrder(other, sandbox);
});

test('after the provider’s tab was closed, the drawer leads back to the order', async (t) => {
  const { page, context, sandbox, url } = await open(t, DRAWER);
  await openDialog(page);
  await fillIn(page, 'Credit card');
  await press(page);
  await page.waitForURL(`${sandbox.providerUrl}/**`);
  const later = await context.newPage();
  await page.close();
  await later.goto(url);
  await later.getByRole('button', { name: 'Cart 0' }).click();
  await later.getByRole('button', { name: 'Back to your order' }).click();
  await later.getByRole('button', { name: 'Cancel, and back to the cart' }).click();
  await pageReads(later, /The payment was cancelled/);
  assert.deepEqual([linesIn(sandbox), sandbox.orders()], [[['1 A-100']], []]);
});

test('a French checkout loads its texts, and fits a narrow phone', async (t) => {
  const { page } = await open(t, IN_PAGE, { settings: 'data-locale="fr_FR" data-currency="EUR"' });
  await page.setViewportSize({ width: 320, height: 640 });
  await page.getByRole('button', { name: 'Commander et payer' }).waitFor();
  await page.getByLabel('Code postal').waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
