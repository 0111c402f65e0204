import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { assertAccessible, eventually, linesIn, openSite, serve, shows } from './helpers.js';

const BODY = `<icm-account></icm-account><icm-basket-count></icm-basket-count><icm-product-price sku="A-100" without-list-price></icm-product-price>
  <icm-add-to-cart sku="A-100" label="Kettle"></icm-add-to-cart><icm-add-to-cart sku="D-400" label="Carafe"></icm-add-to-cart>
  <icm-login></icm-login><icm-checkout-button></icm-checkout-button>`;
const COUNT = '[part=count]';
const PRICE = 'span[part=price]';
const add = (page, name) => page.getByRole('button', { name }).click();
const cookieOf = (fields) => encodeURIComponent(JSON.stringify(fields));

async function signIn(page, login) {
  await page.getByLabel('Email or login').fill(login);
  await page.getByLabel('Password').fill('sandbox');
  await page.getByRole('button', { name: 'Sign in' }).click();
}

for (const [name, host, hasLocks] of [
  ['with Web Locks', '127.0.0.1', true],
  ['on plain http, without them', 'blog.acme.test', false],
]) {
  test(`two tabs that add at the same moment end with one token and one basket (${name})`, async (t) => {
    const switches = { latency: 100, corsOrigins: '*' };
    const { page, context, sandbox, url, problems } = await openSite(t, ({ script }) => script + BODY, {
      switches,
      host,
    });
    const second = await context.newPage();
    await second.goto(url);
    for (const tab of [page, second]) await shows(tab, PRICE, '$79.00');
    // A click in the tab behind takes seconds, so no token comes before both have been pressed.
    let pressing;
    await context.route(/\/token$/, (route) => pressing.then(() => route.continue()));
    await (pressing = Promise.all([add(page, 'Kettle'), add(second, 'Carafe')]));
    for (const tab of [page, second]) await shows(tab, COUNT, '2');
    // Without a lock, the basket of the token that lost may stay behind with its one line.
    assert.deepEqual(
      linesIn(sandbox).flatMap((lines) => (hasLocks || lines.length > 1 ? [lines.sort()] : [])),
      [['1 A-100', '1 D-400']],
    );
    if (hasLocks) {
      const { apiToken } = JSON.parse(decodeURIComponent((await context.cookies())[0].value));
      const used = new Set(sandbox.requests.flatMap(({ headers }) => headers['authentication-token'] ?? []));
      assert.deepEqual([...used], [apiToken]);
    }
    // Without a lock, a tab may ask for a basket that belongs to the token which lost.
    assert.deepEqual(
      problems.filter((line) => hasLocks || !line.includes('404')),
      [],
    );
  });
}

test('a sign-in and a sign-out in one tab reach the other, and rotating tokens come to rest', async (t) => {
  const switches = { rotateTokens: true, exposeHeaders: true };
  const { page, context, sandbox, url } = await openSite(t, ({ script }) => script + BODY, { switches });
  const second = await context.newPage();
  await second.goto(url);
  await add(page, 'Kettle');
  await shows(second, COUNT, '1');
  await signIn(second, 'private@example.com');
  for (const tab of [page, second]) await shows(tab, PRICE, '$71.10');
  await eventually(() =>
    assert.deepEqual(
      sandbox.baskets().map(({ owner, lines }) => [owner, lines.length]),
      [['private@example.com', 1]],
    ),
  );
  await eventually(async () => {
    const sent = sandbox.requests.length;
    await page.waitForTimeout(1500);
    assert.equal(sandbox.requests.length, sent);
  });
  await page.reload();
  await shows(page, COUNT, '1');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await shows(second, PRICE, '$79.00');
  await shows(second, COUNT, '0');
  assert.deepEqual(await context.storageState(), { cookies: [], origins: [] });
  assert.ok(
    sandbox.requests.every((request) => !/encryption0|sandbox/.test(request.url)),
    'no token or password in a URL',
  );
});

test('after Back from the storefront, the page shows what happened there', async (t) => {
  const markup = ({ script }) =>
    `${script}<script>addEventListener('pageshow', (event) => (window.wasRestored = event.persisted))</script>${BODY}`;
  const { page, context, sandbox } = await openSite(t, markup);
  await add(page, 'Kettle');
  await shows(page, COUNT, '1');
  await page.getByRole('link', { name: 'Checkout' }).click();
  await page.waitForURL(/ViewCart-View/);
  const value = cookieOf({
    apiToken: sandbox.tokenFor('business@example.com'),
    type: 'user',
    isAnonymous: false,
    creator: 'icm',
  });
  await context.addCookies([{ name: 'apiToken', value, url: sandbox.url }]);
  await page.evaluate(() => history.back());
  // Playwright's locators do not follow a page out of the back/forward cache.
  const devTools = await context.newCDPSession(page);
  const expression = `[window.wasRestored, ...['icm-basket-count', 'icm-product-price'].map((tag) => document.querySelector(tag).shadowRoot.textContent)]`;
  await eventually(async () => {
    const { result } = await devTools.send('Runtime.evaluate', { expression, returnByValue: true });
    assert.deepEqual(result.value, [true, '0', '$58.38']);
  });
});

test('each cookie setting is followed, and an older form is read and left alone', async (t) => {
  const attributes =
    'data-cookie-name="sso" data-cookie-name-mode="siteDependent" data-cookie-path="/blog" data-cookie-samesite="lax"';
  const { page, context } = await openSite(t, ({ script }) => script.replace('defer', `defer ${attributes}`) + BODY);
  await add(page, 'Kettle');
  await shows(page, COUNT, '1');
  const [cookie] = await context.cookies();
  assert.deepEqual([cookie.name, cookie.path, cookie.sameSite], ['sso-Demo-Site', '/blog', 'Lax']);

  const value = cookieOf({
    apiToken: JSON.parse(decodeURIComponent(cookie.value)).apiToken,
    type: 'basket',
    creator: 'ICM',
  });
  await context.addCookies([{ ...cookie, value }]);
  await page.reload();
  await add(page, 'Kettle');
  await shows(page, COUNT, '2');
  assert.equal((await context.cookies())[0].value, value);
});

test('an outage that outlasts the token signs nobody out', async (t) => {
  const { page, sandbox } = await openSite(t, ({ script }) => script + BODY, { switches: { tokenLifetime: 8 } });
  await signIn(page, 'private@example.com');
  await shows(page, PRICE, '$71.10');
  sandbox.fail({ resource: 'token', status: 503 });
  await page.waitForTimeout(9000);
  sandbox.clearFaults();
  await add(page, 'Kettle');
  await shows(page, COUNT, '1');
  assert.deepEqual(
    sandbox.baskets().map(({ owner }) => owner),
    ['private@example.com'],
  );
});

test('with cookies and storage blocked, the page still shops and signs in', async (t) => {
  const headers = { 'content-security-policy': 'sandbox allow-scripts allow-forms' };
  const { page, problems } = await openSite(t, ({ script }) => script + BODY, { headers });
  await add(page, 'Kettle');
  await shows(page, COUNT, '1');
  await signIn(page, 'private@example.com');
  await shows(page, PRICE, '$71.10');
  await add(page, 'Carafe');
  await shows(page, COUNT, '2');
  assert.doesNotMatch(problems.join(), /Uncaught/);
});

async function openBlogWithHandover(t) {
  let icm;
  const shopSite = await serve(t, async (path) => {
    const file = await readFile(`dist${path}`, 'utf8');
    return [
      path.endsWith('.html')
        ? file.replace('data-url="/" data-channel=""', `data-url="${icm.url}" data-channel="${icm.channel}"`)
        : file,
    ];
  });
  const markup = ({ script, sandbox }) => {
    icm = sandbox;
    return `${script.replace('defer', `defer data-handover-url="${shopSite.url}/handover.html"`)}${BODY}<icm-promo-code></icm-promo-code>`;
  };
  const site = await openSite(t, markup, { host: 'blog.unrelated.test', switches: { corsOrigins: '*' } });
  const inCart = async () => {
    await site.page.waitForURL(/ViewCart-View/);
    return site.page
      .locator('[data-sku]')
      .evaluateAll((lines) => lines.map(({ dataset }) => `${dataset.quantity} ${dataset.sku}`));
  };
  return { ...site, shopSite, inCart };
}

test('from an unrelated domain, the hand-over page fills the shop’s cart, once however often', async (t) => {
  const { page, sandbox, url, inCart } = await openBlogWithHandover(t);
  const checkout = page.getByRole('link', { name: 'Checkout' });
  await add(page, 'Kettle');
  await page.getByLabel('Promotion code').fill('SAVE5');
  await page.getByRole('button', { name: 'Apply' }).click();
  await page.getByText('has been applied').waitFor();
  const link = await checkout.getAttribute('href');
  assert.doesNotMatch(decodeURIComponent(link), /encryption0|token/i);
  await checkout.click();
  assert.deepEqual(await inCart(), ['1 A-100']);
  assert.deepEqual(sandbox.baskets().at(-1).codes, ['SAVE5']);

  await page.goto(link, { waitUntil: 'commit' });
  assert.deepEqual(await inCart(), ['1 A-100']);
  await page.goto(url);
  await add(page, 'Carafe');
  await shows(page, COUNT, '2');
  await checkout.click();
  assert.deepEqual(await inCart(), ['1 A-100', '1 D-400']);
});

test('the hand-over page says what it could not add, offers another try, and goes nowhere that a link names', async (t) => {
  const { page, sandbox, shopSite, inCart } = await openBlogWithHandover(t);
  const items = [
    { sku: 'E-500', quantity: 1 },
    { sku: 'A-100', quantity: 2 },
  ];
  const elsewhere = 'http://else.test/';
  const fragment = cookieOf({
    version: 1,
    source: 'a',
    items,
    codes: ['<b>OLD'],
    checkoutUrl: elsewhere,
    url: elsewhere,
  });
  sandbox.fail({ resource: 'baskets/*/items', status: 503, times: 1 });
  await page.goto(`${shopSite.url}/handover.html?url=${elsewhere}#${fragment}`);
  await page.getByRole('button', { name: 'Try again' }).click();
  await shows(page, 'li', 'Brew Scale This product is out of stock.', '<b>OLD We do not know this code.');
  await assertAccessible(page);
  await page.getByRole('link', { name: 'Continue' }).click();
  assert.deepEqual(await inCart(), ['2 A-100']);

  await page.goto(`${shopSite.url}/handover.html#${fragment.slice(0, 40)}`);
  await page.getByText('This link is incomplete').waitFor();
});
