// Each entry of stored.json is a browser's cookie and storage, exactly as that release left them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { BasketStore, Shop } from '@icm-elements/core';
import { eventually, linesIn, openSite, pageReads, serve, shows } from '../e2e/helpers.js';

const STORED = JSON.parse(readFileSync('compatibility/beb5dd8/stored.json', 'utf8'));
const COUNT = '<icm-basket-count></icm-basket-count>';
const SESSION = 'session:apiToken';

const entryOf = (name, key) => {
  const { localStorage, sessionStorage } = STORED[name];
  return JSON.parse({ ...localStorage, ...sessionStorage }[`icm-elements:${key}`]).value;
};

/**
 * Opens a page in a browser that holds the entry, at the time that it was stored. Tokens and ids were another
 * sandbox's, so `prepare` resolves to pairs of a stored value and the one that takes its place.
 */
async function openWith(t, name, body, { attributes = '', prepare = () => [], path = '' } = {}) {
  const site = await openSite(
    t,
    ({ script }) =>
      `<script>if (location.search) document.write(${JSON.stringify(script.replace('defer', `defer ${attributes}`) + body).replaceAll('</', '<\\/')})</script>`,
  );
  let json = JSON.stringify(STORED[name]);
  for (const [stored, live] of await prepare(site))
    json = json.replaceAll(stored, live).replaceAll(encodeURIComponent(stored), encodeURIComponent(live));
  const { time, cookie, ...areas } = JSON.parse(json);
  if (cookie) await site.context.addCookies([{ name: 'apiToken', value: cookie, url: new URL(site.url).origin }]);
  await site.page.evaluate((given) => {
    for (const area of ['localStorage', 'sessionStorage']) Object.assign(window[area], given[area]);
  }, areas);
  await site.page.clock.setSystemTime(time);
  await site.page.goto(`${site.url}?visit=2${path}`, { waitUntil: 'commit' });
  return site;
}

async function guestWithTwoKettles({ url, channel }) {
  const store = new BasketStore(new Shop({ url, channel }));
  await store.add([{ sku: 'A-100', quantity: 2 }]);
  return store.session.tokens.readRecord().renewal;
}

const tokenPairs = (name, live) => {
  const { renewal } = entryOf(name, SESSION);
  return Object.keys(live).flatMap((key) => (key.endsWith('Token') ? [[renewal[key], live[key]]] : []));
};

test('a guest’s cookie shows their basket, and the stored refresh token renews it', async (t) => {
  const prepare = async ({ sandbox }) => tokenPairs('guest', await guestWithTwoKettles(sandbox));
  const { page, sandbox } = await openWith(t, 'guest', COUNT, { prepare });
  await shows(page, '[part=count]', '2');
  sandbox.expireTokens({ kind: 'access' });
  assert.equal(await page.evaluate(async () => (await window.icmElements.basket.get()).count), 2);
});

test('a customer is signed in, and their pending merge completes', async (t) => {
  const name = 'customerWithPendingMerge';
  const prepare = async ({ sandbox }) => [
    ...tokenPairs(name, { accessToken: sandbox.tokenFor('private@example.com') }),
    [entryOf(name, SESSION).pendingMerge.token, (await guestWithTwoKettles(sandbox)).accessToken],
  ];
  const { page, sandbox } = await openWith(t, name, `${COUNT}<icm-account></icm-account>`, { prepare });
  await shows(page, '[part=count]', '2');
  await page.getByRole('button', { name: 'Sign out' }).waitFor();
  const own = sandbox.baskets().find(({ owner }) => owner === 'private@example.com');
  assert.equal(own.lines[0].quantity, 2);
});

test('an ID token keeps its customer signed in', async (t) => {
  const attributes = 'data-identity-provider="oidc"';
  const prepare = ({ sandbox }) => [
    [entryOf('idToken', SESSION).bearer.idToken, sandbox.tokenFor('business@example.com')],
  ];
  const { page } = await openWith(t, 'idToken', '<icm-account></icm-account>', { attributes, prepare });
  await shows(page, 'bdi[part=name]', 'Business Buyer');
});

async function openIdProvider(t) {
  const posts = [];
  const provider = await serve(t, async (path, request) => {
    if (request.method === 'POST') posts.push(new URLSearchParams(await text(request)));
    const { url } = provider;
    const metadata = { issuer: url, authorization_endpoint: `${url}/auth`, token_endpoint: `${url}/token` };
    return [JSON.stringify(metadata), { 'content-type': 'application/json', 'access-control-allow-origin': '*' }];
  });
  const attributes = `data-identity-provider="oidc" data-oidc-authority="${provider.url}" data-oidc-client-id="shop"`;
  return { posts, attributes };
}

test('a sign-in that was under way redeems its code', async (t) => {
  const { posts, attributes } = await openIdProvider(t);
  const { state, verifier, redirectUri } = entryOf('oidcFlow', 'oidc-flow');
  await openWith(t, 'oidcFlow', '<icm-login></icm-login>', { attributes, path: `&code=abc&state=${state}` });
  await eventually(() =>
    assert.deepEqual(
      ['code', 'code_verifier', 'redirect_uri'].map((name) => posts[0].get(name)),
      ['abc', verifier, redirectUri],
    ),
  );
});

test('after a sign-out, the provider is told to ask for the password', async (t) => {
  const { attributes } = await openIdProvider(t);
  const { page } = await openWith(t, 'oidcSignedOut', '<icm-login></icm-login>', { attributes });
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL(/prompt=login/);
});

test('a punchout visit goes on, and returns its own basket', async (t) => {
  const procurement = await serve(t, async (_, request) => [`Received ${decodeURIComponent(await text(request))}`]);
  const visit = entryOf('punchout', 'punchout:Demo-Site');
  const prepare = ({ sandbox }) => {
    const link = new URLSearchParams(sandbox.startCxmlPunchout('business@example.com', procurement.url));
    return [
      ...tokenPairs('punchout', { accessToken: link.get('access-token') }),
      [visit.sid, link.get('sid')],
      [visit.basketId, sandbox.baskets()[0].id],
      [visit.returnUrl, procurement.url],
    ];
  };
  const body = '<icm-add-to-cart sku="D-400"></icm-add-to-cart><icm-checkout-button></icm-checkout-button>';
  const { page } = await openWith(t, 'punchout', body, { attributes: 'data-identity-provider="punchout"', prepare });
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.locator('button:enabled', { hasText: 'Transfer cart' }).click();
  await page.getByText(/^Received.*D-400/).waitFor();
});

for (const [name, retention] of [
  ['lists', '7d'],
  ['sessionLists', 'session'],
]) {
  test(`compared and recently viewed products show (${retention})`, async (t) => {
    const attributes = `data-features="compare,recently" data-compare-retention="${retention}" data-recently-retention="${retention}"`;
    const body =
      '<script>var icmElementsConfig = { consent: true }</script><icm-compare></icm-compare><icm-recently-viewed></icm-recently-viewed>';
    const { page } = await openWith(t, name, body, { attributes });
    await pageReads(page, /^Gooseneck Kettle Remove .* Recently viewed Clear list \w+ Carafe/);
  });
}

test('a pending wish reaches the list at the sign-in', async (t) => {
  const attributes = 'data-features="wishlists"';
  const { page, sandbox } = await openWith(t, 'pendingWish', '<icm-wishlist></icm-wishlist>', { attributes });
  await page.getByLabel('Email or login').fill('private@example.com');
  await page.getByLabel('Password', { exact: true }).fill('sandbox');
  await page.keyboard.press('Enter');
  await eventually(() =>
    assert.deepEqual(sandbox.wishlists('private@example.com'), [{ title: 'Wishlist', skus: ['C-300'] }]),
  );
});

test('the chosen locale holds', async (t) => {
  const attributes = 'data-features="saveLanguageSelection"';
  const { page } = await openWith(t, 'locale', '<icm-add-to-cart sku="A-100"></icm-add-to-cart>', { attributes });
  await shows(page, '[part=label]', 'In den Warenkorb');
});

for (const [what, name] of [
  ['fills an empty cart', 'locale'],
  ['adds nothing where the ledger has it already', 'handover'],
]) {
  test(`a hand-over link ${what}`, async (t) => {
    const prepare = async ({ sandbox }) =>
      name === 'handover' ? tokenPairs(name, await guestWithTwoKettles(sandbox)) : [];
    const path = new URL(STORED.handover.link).hash;
    const { page, sandbox } = await openWith(t, name, '<icm-handover></icm-handover>', { prepare, path });
    await page.waitForURL(/ViewCart-View/);
    assert.deepEqual([linesIn(sandbox), sandbox.baskets()[0].codes], [[['2 A-100']], ['SAVE5']]);
  });
}

test('a page that was rendered on the server is taken over with no request, and sells', async (t) => {
  const rendered = readFileSync('compatibility/beb5dd8/rendered.html', 'utf8');
  const { page, sandbox, problems } = await openSite(
    t,
    ({ script, sandbox: { url } }) =>
      script + rendered.replaceAll('https://icm.example', url).replace(/"time":\d+/g, `"time":${Date.now()}`),
  );
  await page.waitForFunction(() => {
    const all = [...document.querySelectorAll('*')].filter(({ localName }) => localName.startsWith('icm-'));
    return all.length === 5 && all.every(({ hasUpdated }) => hasUpdated);
  });
  await pageReads(page, /Now \$24\.00 .* Product unavailable .* Add to cart .* 17,00 € .* Variante wählen/);
  assert.deepEqual(sandbox.requests, []);
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await eventually(() => assert.match(linesIn(sandbox).join(), /^1 MUG-/));
  assert.deepEqual(
    problems.filter((line) => !line.includes('NOPE')),
    [],
  );
});
