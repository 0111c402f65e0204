import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import Provider from 'oidc-provider';
import { eventually, openSite, serve, shows } from './helpers.js';

const BODY = `<icm-account></icm-account><icm-login></icm-login><icm-basket-count></icm-basket-count>
  <icm-product sku="A-100"><icm-product-price without-list-price></icm-product-price><icm-product-shipment></icm-product-shipment>
  <icm-add-to-cart></icm-add-to-cart></icm-product><icm-checkout-button></icm-checkout-button>`;
const COUNT = '[part=count]';
const PRICE = 'span[part=price]';
const BUYER = 'business@example.com';

async function addKettle(page, count) {
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await shows(page, COUNT, count);
}

async function openOidcSite(t) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const attributes = `data-identity-provider="oidc" data-oidc-authority="${issuer}" data-oidc-client-id="shop"`;
  const site = await openSite(t, ({ script }) => script.replace('defer', `defer ${attributes}`) + BODY, {
    switches: { rotateTokens: true, exposeHeaders: true },
  });
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'shop', token_endpoint_auth_method: 'none', redirect_uris: [site.url] }],
    pkce: { required: () => true },
    clientBasedCORS: () => true,
    cookies: { keys: ['a test key'] },
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
  });
  server.on('request', provider.callback());
  return site;
}

test('oidc: the code flow signs in, merges the basket, returns to the page and leaves no code in the URL', async (t) => {
  const { page, context, sandbox, url, cdn } = await openOidcSite(t);
  const hasLibrary = async () =>
    (await Promise.all(cdn.paths.map(async (path) => (await fetch(cdn.url + path)).text())))
      .join()
      .includes('code_verifier');
  await page.goto(`${url}?utm=1`);
  await addKettle(page, '1');
  assert.equal(await hasLibrary(), false);

  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[name=login]').fill(BUYER);
  await page.locator('[name=password]').fill('any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.waitForURL(`${url}?utm=1`);
  await shows(page, 'bdi[part=name]', 'Business Buyer');
  await shows(page, PRICE, '$58.38');
  await shows(page, COUNT, '1');
  assert.deepEqual(
    sandbox.baskets().map(({ owner }) => owner),
    [BUYER],
  );
  assert.equal(await hasLibrary(), true);

  const { value } = (await context.cookies()).find(({ name }) => name === 'apiToken');
  const { apiToken, isAnonymous } = JSON.parse(decodeURIComponent(value));
  assert.deepEqual(
    [apiToken.startsWith('encryption0'), sandbox.ownerOf(apiToken), isAnonymous],
    [true, BUYER, false],
    'the storefront gets ICM’s token',
  );

  await page.getByRole('button', { name: 'Sign out' }).click();
  await shows(page, PRICE, '$79.00');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[name=login]').waitFor();
});

test('oidc: a cancelled sign-in is explained, and a foreign code is ignored', async (t) => {
  const { page, sandbox, url, problems } = await openOidcSite(t);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('link', { name: 'Cancel' }).click();
  await page.getByText('Signing in did not work').waitFor();
  assert.equal(page.url(), url);
  assert.match(problems.join(), /failed \(access_denied\)/);

  await page.goto(`${url}?code=SUMMER&state=forged`);
  await shows(page, PRICE, '$79.00');
  assert.deepEqual(
    [page.url(), sandbox.requests.filter(({ method }) => method === 'POST')],
    [`${url}?code=SUMMER&state=forged`, []],
  );
});

async function openPunchoutSite(t, switches) {
  const posts = [];
  const procurement = await serve(
    t,
    async (_, request) => (posts.push(new URLSearchParams(await text(request))), ['Received']),
  );
  const site = await openSite(
    t,
    ({ script }) => script.replace('defer', 'defer data-identity-provider="punchout"') + BODY,
    { switches },
  );
  const transfer = async () => {
    await site.page.getByRole('button', { name: 'Transfer cart' }).click();
    await site.page.getByText('Received').waitFor();
    return posts[0];
  };
  return { ...site, returnUrl: `${procurement.url}/return`, transfer };
}

test('punchout by OCI: a fresh basket, no secrets left in the URL, and a transfer in place of checkout', async (t) => {
  const { page, sandbox, url, returnUrl, transfer } = await openPunchoutSite(t);
  await addKettle(page, '1');
  await page.getByText('Ready to ship').waitFor();
  await page.goto(
    `${url}?${new URLSearchParams({ page: '2', HOOK_URL: returnUrl, USERNAME: BUYER, PASSWORD: 'sandbox' })}`,
  );
  await shows(page, PRICE, '$58.38');
  await shows(page, COUNT, '0');
  assert.equal(page.url(), `${url}?page=2`);
  await addKettle(page, '1');
  assert.equal(await page.getByText('Ready to ship').count(), 0);

  // Another basket of the same buyer becomes ICM's "current" one.
  sandbox.startCxmlPunchout(BUYER, returnUrl);
  await page.reload();
  await addKettle(page, '2');
  const fields = await transfer();
  assert.deepEqual(
    ['VENDORMAT', 'QUANTITY', 'PRICE'].map((name) => fields.get(`NEW_ITEM-${name}[1]`)),
    ['A-100', '2', '58.38'],
  );
});

for (const generation of ['12', '7.10']) {
  test(`punchout by cXML uses the session’s basket and posts the order message back (ICM ${generation})`, async (t) => {
    const { page, sandbox, url, returnUrl, transfer } = await openPunchoutSite(t, { generation });
    await page.goto(`${url}?${sandbox.startCxmlPunchout(BUYER, returnUrl)}`);
    await shows(page, 'bdi[part=name]', 'Business Buyer');
    await addKettle(page, '1');
    assert.deepEqual([page.url(), sandbox.baskets().length], [url, 1]);
    assert.match((await transfer()).get('cXML-urlencoded'), /^<cXML>.*<SupplierPartID>A-100</);
  });
}

test('punchout refuses a return address that is no web address, and a wrong password', async (t) => {
  const { page, sandbox, url, returnUrl, problems } = await openPunchoutSite(t);
  for (const [HOOK_URL, PASSWORD, cause] of [
    ['javascript:alert(1)', 'sandbox', /return address is no http/],
    [returnUrl, 'wrong-one', /password is wrong/],
  ]) {
    await page.goto(`${url}?${new URLSearchParams({ HOOK_URL, USERNAME: BUYER, PASSWORD })}`);
    await page.getByText('Signing in did not work').waitFor();
    await eventually(() => assert.match(problems.join(), cause));
    assert.deepEqual([page.url(), sandbox.baskets()], [url, []]);
  }
});
