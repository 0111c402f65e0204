// Beside a storefront that writes the cookie and changes the basket by itself.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, linesIn, openSite, shows } from './helpers.js';

const BODY = `<icm-account></icm-account><icm-basket-count></icm-basket-count><icm-add-to-cart sku="A-100"></icm-add-to-cart>`;
const COUNT = '[part=count]';
const NAME = 'bdi[part=name]';
const [PRIVATE, BUSINESS] = ['private@example.com', 'business@example.com'];

const openShop = (t, { attributes = 'data-storefront="pwa"', body = BODY, ...options } = {}) =>
  openSite(t, ({ script }) => script.replace('defer', `defer ${attributes}`) + body, options);

const writeCookie = (page, apiToken, isAnonymous, attributes = 'path=/') =>
  page.evaluate(
    (cookie) => void (document.cookie = cookie),
    `apiToken=${encodeURIComponent(JSON.stringify({ apiToken, type: 'user', isAnonymous, creator: 'pwa' }))};${attributes}`,
  );
const cookiesOf = async (context) => (await context.cookies()).filter(({ name }) => name === 'apiToken');
const tokenIn = ({ value }) => JSON.parse(decodeURIComponent(value)).apiToken;
const signIn = (page, login) =>
  page.evaluate((login) => window.icmElements.signIn({ login, password: 'sandbox' }), login);
const restOf = (sandbox) => `${sandbox.url}/INTERSHOP/rest/WFS/${sandbox.channel}/-`;
const headersFor = (token) => ({
  accept: 'application/vnd.intershop.basket.v1+json',
  'content-type': 'application/json',
  'authentication-token': token,
});
const KETTLE = [{ product: 'A-100', quantity: { value: 1 } }];

/** The storefront's own calls, which the page cannot see. */
async function post(sandbox, token, path, body = {}) {
  const init = { method: 'POST', headers: headersFor(token), body: JSON.stringify(body) };
  return (await (await fetch(`${restOf(sandbox)}/${path}`, init)).json()).data;
}

async function addAsGuest({ page, context }) {
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await shows(page, COUNT, '1');
  return tokenIn((await cookiesOf(context))[0]);
}

test('a storefront’s token outlives its lifetime on a page that shows only a price', async (t) => {
  const body = '<icm-product-price sku="A-100"></icm-product-price>';
  const { page, context, sandbox } = await openShop(t, { body, switches: { tokenLifetime: 4 } });
  const { access_token: token } = await (await fetch(`${restOf(sandbox)}/token`, { method: 'POST' })).json();
  const owner = sandbox.ownerOf(token);
  await writeCookie(page, token, true, 'path=/;max-age=4');
  await page.reload();
  await eventually(() => assert.equal(sandbox.ownerOf(token), undefined));
  assert.equal(sandbox.ownerOf(tokenIn((await cookiesOf(context))[0])), owner);
});

for (const place of [
  'path=/blog',
  'path=/blog/',
  'path=/blog/post',
  'path=/blog;domain=acme.test',
  'path=/;domain=acme.test',
]) {
  test(`a cookie with ${place} stays one cookie when renewed, and goes on sign-out`, async (t) => {
    const options = { attributes: '', host: 'www.acme.test', switches: { corsOrigins: '*' } };
    const { page, context, sandbox } = await openShop(t, options);
    const token = sandbox.tokenFor(PRIVATE);
    await writeCookie(page, token, false, place);
    await shows(page, NAME, 'Private Customer');
    await eventually(async () =>
      assert.deepEqual(
        (await cookiesOf(context)).map((cookie) => [tokenIn(cookie) === token, `path=${cookie.path}`, cookie.domain]),
        [[false, place.split(';')[0], place.includes('domain') ? '.acme.test' : 'www.acme.test']],
      ),
    );
    await page.reload();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await shows(page, NAME);
    assert.deepEqual(await cookiesOf(context), []);
  });
}

test('the count catches up on focus, when the host says so, and after a host PWA’s own add', async (t) => {
  const site = await openShop(t);
  const { page, context, sandbox, url } = site;
  const token = await addAsGuest(site);
  const other = await context.newPage();
  await other.goto(url);
  await shows(other, COUNT, '1');

  await post(sandbox, token, 'baskets/current/items', KETTLE);
  await page.evaluate(() => window.dispatchEvent(new Event('focus')));
  await shows(page, COUNT, '2');

  await post(sandbox, token, 'baskets/current/items', KETTLE);
  await page.evaluate(() => window.icmElements.basket.refresh());
  for (const tab of [page, other]) await shows(tab, COUNT, '3');

  await page.evaluate(
    ([address, headers, body]) => {
      const request = new XMLHttpRequest();
      request.open('POST', address);
      for (const header of Object.entries(headers)) request.setRequestHeader(...header);
      request.send(body);
    },
    [`${restOf(sandbox)}/baskets/current/items`, headersFor(token), JSON.stringify(KETTLE)],
  );
  await shows(page, COUNT, '4');
});

test('a merge that the storefront finishes after its sign-in shows up', async (t) => {
  const site = await openShop(t);
  const { page, sandbox } = site;
  const guest = await addAsGuest(site);
  const [{ id: sourceBasket }] = sandbox.baskets();
  const token = sandbox.tokenFor(PRIVATE);
  const { id } = await post(sandbox, token, 'baskets');
  await post(sandbox, token, `baskets/${id}/items`, [{ product: 'D-400', quantity: { value: 2 } }]);
  await writeCookie(page, token, false);
  await shows(page, COUNT, '2');
  await post(sandbox, token, `baskets/${id}/merges`, { sourceBasket, sourceAuthenticationToken: guest });
  await shows(page, COUNT, '3');
});

/** Opens a tab that looks at the cookie once a second, as the PWA does. Gives whose it was, change by change. */
async function watchAsPwa({ context, sandbox, cdn }) {
  const tab = await context.newPage();
  await tab.goto(`${cdn.base}/allow-lists.json`);
  await tab.evaluate(() => {
    window.looks = [document.cookie];
    setInterval(() => window.looks.push(document.cookie), 1000);
  });
  const ownerIn = (cookie) => (cookie ? sandbox.ownerOf(tokenIn({ value: cookie.slice('apiToken='.length) })) : 'none');
  return async () =>
    (await tab.evaluate(() => window.looks))
      .map((cookie) => ownerIn(cookie).replace(/^[\da-f-]{36}$/, 'guest'))
      .filter((owner, index, all) => owner !== all[index - 1]);
}

test('a PWA tab sees the cookie vanish between any two visitors, and the basket is merged before it returns', async (t) => {
  const site = await openShop(t);
  const { page, context, sandbox, problems } = site;
  await addAsGuest(site);
  const seen = await watchAsPwa(site);
  const sees = (...owners) => eventually(async () => assert.deepEqual((await seen()).slice(-3), owners));

  await signIn(page, PRIVATE);
  assert.equal(sandbox.ownerOf(tokenIn((await cookiesOf(context))[0])), PRIVATE);
  assert.deepEqual(linesIn(sandbox), [['1 A-100']]);
  await sees('guest', 'none', PRIVATE);

  await page.evaluate(() => window.icmElements.signOut());
  await signIn(page, BUSINESS);
  await sees(PRIVATE, 'none', BUSINESS);

  await page.evaluate(() => window.icmElements.signOut().then(() => window.icmElements.basket.add('D-400')));
  await shows(page, COUNT, '1');
  await sees(BUSINESS, 'none', 'guest');
  assert.deepEqual(
    problems.filter((line) => !line.includes('404')),
    [],
  );
});

test('while the cookie stays away, the kit’s tabs are signed in, and leaving the page writes it', async (t) => {
  const site = await openShop(t);
  const { page, context, sandbox, url, cdn } = site;
  await addAsGuest(site);
  const other = await context.newPage();
  await other.goto(url);
  // A stopped clock keeps the gap open.
  await context.clock.setFixedTime(Date.now());
  void signIn(page, PRIVATE).catch(() => {});
  for (const tab of [page, other]) await shows(tab, NAME, 'Private Customer');
  await shows(other, COUNT, '1');
  assert.deepEqual(await cookiesOf(context), []);
  await page.goto(`${cdn.base}/allow-lists.json`);
  await eventually(async () => assert.equal(sandbox.ownerOf(tokenIn((await cookiesOf(context))[0])), PRIVATE));
});

test('the first add’s address changes the tax on the page, and keeps what was typed', async (t) => {
  const body = `${BODY}<icm-product-price sku="A-100" without-list-price></icm-product-price><icm-custom-fields sku="D-400"></icm-custom-fields>`;
  const { page, sandbox } = await openShop(t, { body, attributes: '', switches: { customFields: 'merged' } });
  sandbox.addCustomer({
    login: 'far@example.com',
    password: 'sandbox',
    firstName: 'F',
    lastName: 'A',
    shipToTaxRate: 0.07,
  });
  await writeCookie(page, sandbox.tokenFor('far@example.com'), false);
  await shows(page, NAME, 'F A');
  await shows(page, 'span[part=price]', '$79.00');
  await page.getByLabel('Engraving').fill('For you');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.getByRole('button', { name: 'Added' }).waitFor();
  const { lines } = await page.evaluate(() => window.icmElements.basket.get());
  assert.ok(lines[0].unitPrice.value < 79);
  await shows(page, 'span[part=price]', `$${lines[0].unitPrice.value.toFixed(2)}`);
  assert.equal(await page.getByLabel('Engraving').inputValue(), 'For you');
});
