import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import Provider from 'oidc-provider';
import { openSite, shows } from './helpers.js';
import { addKettle, BODY, BUYER, COUNT, PRICE } from './sign-in-page.js';

async function openOidcSite(t, { body = BODY, features = '' } = {}) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const attributes = `data-identity-provider="oidc" data-oidc-authority="${issuer}" data-oidc-client-id="shop" ${features && `data-features="${features}"`}`;
  const site = await openSite(t, ({ script }) => script.replace('defer', `defer ${attributes}`) + body, {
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

async function signInAtProvider(page, login) {
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[name=login]').fill(login);
  await page.locator('[name=password]').fill('any');
  await page.getByRole('button', { name: 'Sign-in' }).click();
  await page.getByRole('button', { name: 'Continue' }).click();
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

  await signInAtProvider(page, BUYER);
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

test('oidc: a person who is no customer hears so, keeps the basket, and may try another account', async (t) => {
  const { page, context, problems } = await openOidcSite(t);
  await addKettle(page, '1');
  await signInAtProvider(page, 'new@example.com');
  await page.getByText('You have no customer account with this shop yet').waitFor();
  await shows(page, COUNT, '1');
  assert.ok((await context.cookies()).some(({ name }) => name === 'apiToken'));
  assert.match(problems.join(), /ICM has no customer for them/);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('[name=login]').waitFor();
});

test('oidc: a person who is no customer registers on their return, and the press that sent them off goes on', async (t) => {
  const { page, sandbox } = await openOidcSite(t, {
    body: '<icm-product sku="A-100" quantity="3"><icm-add-to-quote></icm-add-to-quote></icm-product>',
    features: 'quoting,businessCustomerRegistration',
  });
  await page.getByRole('button', { name: 'Add to quote' }).click();
  await signInAtProvider(page, 'new@example.com');
  await page.getByRole('button', { name: 'Create an account' }).click();
  const company = {
    'given-name': 'Ada',
    'family-name': 'Reed',
    organization: 'Elm Café',
    'address-line1': '1 Elm St',
    'postal-code': '97301',
    'address-level2': 'Salem',
  };
  for (const [token, text] of Object.entries(company)) await page.locator(`[autocomplete~=${token}]`).fill(text);
  await page.locator('[autocomplete~=address-level1]').selectOption('OR');
  await page.locator('icm-register [part~=submit]').click();
  await page.getByText('Added to quote request').waitFor();
  assert.deepEqual(
    sandbox.quotes().flatMap(({ lines }) => lines.map(({ quantity, sku }) => `${quantity} ${sku}`)),
    ['3 A-100'],
  );
});

for (const hours of [2, 0.9, -2]) {
  test(`oidc: a device whose clock is ${hours} hours ahead signs in, for as long as the token lasts`, async (t) => {
    const { page, context, url } = await openOidcSite(t);
    await context.addInitScript((ms) => {
      const { now } = Date;
      Date.now = () => now() + ms;
    }, hours * 3_600_000);
    await page.goto(url);
    await signInAtProvider(page, BUYER);
    await shows(page, PRICE, '$58.38');
    const minutesLeft = await page.evaluate(
      () => (JSON.parse(localStorage['icm-elements:session:apiToken']).value.bearer.expiresAt - Date.now()) / 60_000,
    );
    assert.equal(Math.round(minutesLeft / 10), 6);
  });
}
