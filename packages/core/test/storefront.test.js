// Beside a storefront that holds tokens and baskets of its own.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkoutUrl, productUrl, requestGrant, signInWithIdToken } from '@icm-elements/core';
import { basketApiFor } from '../src/basket/basket-api.js';
import { failureOf, openShop } from './helpers.js';
import { BUSINESS, item, linesOf, openBrowser, PRIVATE } from './open-browser.js';

const PWA = { storefront: 'pwa', storefrontUrl: 'https://pwa.example' };

async function shopAsGuestAtStorefront({ shop, tokens }) {
  const { accessToken: apiToken } = await requestGrant(shop, { grant_type: 'anonymous' });
  const api = basketApiFor(shop, apiToken);
  await api.addItems(await api.create(), [item('A-100')]);
  tokens.write({ apiToken, type: 'user', isAnonymous: true, creator: 'pwa', extra: 1 });
  return apiToken;
}

describe('a token that the storefront wrote', () => {
  test('is renewed with itself, keeps the cookie’s other fields, and outlives its own end', async (t) => {
    const browser = await openBrowser(t);
    const { sandbox, session, store, tokens, calls } = browser;
    const original = await shopAsGuestAtStorefront(browser);
    await session.credentials.renewIfDue();
    const { apiToken, ...fields } = tokens.read();
    assert.notEqual(apiToken, original);
    assert.deepEqual(fields, { type: 'user', isAnonymous: true, creator: 'pwa', extra: 1 });
    await session.credentials.renewIfDue();
    assert.equal(calls('token', 'POST').length, 2);

    sandbox.expireTokens({ kind: 'access' });
    await store.refresh();
    assert.deepEqual(linesOf(store), ['1 A-100']);
  });

  test('is left alone for a while if it has just come, so that two sites do not outbid each other', async (t) => {
    const { session, signInAtStorefront, calls } = await openBrowser(t);
    for (let round = 0; round < 3; round++) {
      signInAtStorefront(PRIVATE);
      await session.credentials.renewIfDue();
    }
    assert.equal(calls('token', 'POST').length, 1);
  });

  test('stays in use, and is not offered again, where ICM will not renew it', async (t) => {
    const browser = await openBrowser(t, { refreshWithAccessToken: false });
    const { session, store, tokens, calls, openTab } = browser;
    const original = await shopAsGuestAtStorefront(browser);
    await session.credentials.renewIfDue();
    await openTab().session.credentials.renewIfDue();
    await store.refresh();
    assert.deepEqual(
      [tokens.read().apiToken, linesOf(store), calls('token', 'POST').length],
      [original, ['1 A-100'], 2],
    );
  });

  test('does not come back if the shopper signs out while it is being renewed', async (t) => {
    const { sandbox, session, tokens, signInAtStorefront, calls } = await openBrowser(t);
    signInAtStorefront(PRIVATE);
    sandbox.fail({ resource: 'token', delay: 300 });
    const renewing = session.credentials.renewIfDue();
    while (!calls('token', 'POST').length) await sleep(10);
    tokens.clear();
    await renewing;
    assert.deepEqual([tokens.read(), tokens.readRecord().renewal], [undefined, undefined]);
  });
});

describe('an outdated token that ICM serves as anonymous, behind CORS', () => {
  /** As a browser on another origin sees the answers. */
  const hidingHeaders = async (...request) => {
    const answer = await fetch(...request);
    return new Response(answer.status === 204 ? null : await answer.text(), { status: answer.status });
  };
  const open = (t) => openBrowser(t, { invalidToken: 'header' }, {}, { fetch: hidingHeaders });

  test('is renewed if it can be', async (t) => {
    const { sandbox, store, signIn, session } = await open(t);
    await signIn(PRIVATE);
    await store.add([item('A-100')]);
    sandbox.expireTokens({ kind: 'access' });
    await store.add([item('A-100')]);
    assert.deepEqual([linesOf(store), session.status], [['2 A-100'], 'signed-in']);
  });

  test('else ends the session, shows no anonymous price as the customer’s, and lets a guest shop on', async (t) => {
    const { sandbox, store, signIn, session, view, tokens } = await open(t);
    await signIn(PRIVATE);
    const asCustomer = view();
    await asCustomer.catalog.price('A-100');
    sandbox.expireTokens();
    await failureOf(asCustomer.catalog.price('D-400'));
    assert.deepEqual([session.status, tokens.read()], ['anonymous', undefined]);
    await store.add([item('A-100')]);
    assert.deepEqual(linesOf(store), ['1 A-100']);
  });

  test('is not confused with one resource’s 401', async (t) => {
    const { sandbox, signIn, session, view } = await open(t);
    await signIn(PRIVATE);
    sandbox.fail({ resource: 'productprices', status: 401 });
    await failureOf(view().catalog.price('A-100'));
    assert.equal(session.status, 'signed-in');
  });
});

describe('an open PWA tab', () => {
  test('cannot renew the guest’s token once its basket has been merged', async (t) => {
    const browser = await openBrowser(t);
    const { shop, store, signIn, calls } = browser;
    const { refreshToken, accessToken } = await requestGrant(shop, { grant_type: 'anonymous' });
    browser.tokens.write({ apiToken: accessToken, type: 'user', isAnonymous: true });
    await store.add([item('A-100')]);
    await signIn(PRIVATE);
    assert.equal(calls('token/logout', 'PUT').length, 0);
    await store.refresh();
    while (!calls('token/logout', 'PUT')[0]?.status) await sleep(10);
    const refused = await failureOf(requestGrant(shop, { grant_type: 'refresh_token', refresh_token: refreshToken }));
    assert.deepEqual([refused.status, linesOf(store)], [401, ['1 A-100']]);
  });

  test('never sees a customer without a basket after a sign-in here', async (t) => {
    const { sandbox, signIn, session } = await openBrowser(t, {}, PWA);
    const seen = [];
    session.credentials.subscribe(() => seen.push(sandbox.baskets().map(({ owner }) => owner)));
    await signIn(PRIVATE);
    await signIn(PRIVATE);
    assert.deepEqual(seen, [[PRIVATE], [PRIVATE]]);
  });

  for (const mergeKeepsSource of [false, true]) {
    test(`that starts a second basket gets ours merged into it, once (source kept: ${mergeKeepsSource})`, async (t) => {
      const { shop, sandbox, store, signInAtStorefront } = await openBrowser(t, { mergeKeepsSource }, PWA);
      signInAtStorefront(PRIVATE);
      await store.add([item('A-100', 2)]);
      const pwa = basketApiFor(shop, sandbox.tokenFor(PRIVATE));
      await pwa.addItems(await pwa.create(), [item('D-400')]);
      await store.refresh();
      await store.refresh();
      assert.deepEqual(linesOf(store), ['1 D-400', '2 A-100']);
    });
  }

  test('that starts a second basket is told of a failed merge, which is tried again', async (t) => {
    const { shop, sandbox, store, signInAtStorefront } = await openBrowser(t, {}, PWA);
    signInAtStorefront(PRIVATE);
    await store.add([item('A-100', 2)]);
    const pwa = basketApiFor(shop, sandbox.tokenFor(PRIVATE));
    await pwa.addItems(await pwa.create(), [item('D-400')]);
    sandbox.fail({ resource: 'baskets/*/merges', method: 'POST', status: 503, times: 1 });
    await store.refresh();
    assert.equal(store.mergeError.code, 'maintenance');
    await store.refresh();
    assert.deepEqual([linesOf(store), store.mergeError], [['1 D-400', '2 A-100'], undefined]);
  });

  test('is not blamed for a business customer’s second basket, which may be a requisition’s', async (t) => {
    const { shop, sandbox, store, signInAtStorefront } = await openBrowser(t, {}, PWA);
    signInAtStorefront(BUSINESS);
    await store.add([item('A-100')]);
    const other = basketApiFor(shop, sandbox.tokenFor(BUSINESS));
    await other.addItems(await other.create(), [item('D-400')]);
    await store.refresh();
    assert.deepEqual([linesOf(store), sandbox.baskets().length], [['1 D-400'], 2]);
  });

  test('cannot renew the token of a customer whom another has replaced here', async (t) => {
    const { shop, session, signIn, tokens, calls } = await openBrowser(t);
    for (const login of [PRIVATE, PRIVATE]) await signIn(login).then(() => session.identify());
    const { refreshToken } = tokens.readRecord().renewal;
    await signIn(BUSINESS);
    while (!calls('token/logout', 'PUT')[0]?.status) await sleep(10);
    await failureOf(requestGrant(shop, { grant_type: 'refresh_token', refresh_token: refreshToken }));
    assert.equal(calls('token/logout', 'PUT').length, 1);
  });

  test('that holds another customer gets nothing of ours', async (t) => {
    const { shop, sandbox, store, signInAtStorefront, calls } = await openBrowser(t, {}, PWA);
    signInAtStorefront(PRIVATE);
    await store.add([item('A-100')]);
    await basketApiFor(shop, sandbox.tokenFor(BUSINESS)).create();
    signInAtStorefront(BUSINESS);
    await store.refresh();
    assert.deepEqual([linesOf(store), calls('baskets/.*/merges', 'POST')], [[], []]);
  });
});

describe('whoever signs in at the storefront next', () => {
  for (const rotateTokens of [true, false]) {
    test(`does not shop with the previous person’s ID token (rotation: ${rotateTokens})`, async (t) => {
      const { sandbox, session, tokens, signInAtStorefront, openTab } = await openBrowser(t, { rotateTokens });
      const claims = Buffer.from(JSON.stringify({ email: PRIVATE, exp: Date.now() / 1000 + 600 }));
      await signInWithIdToken(session, `e30.${claims.toString('base64url')}.x`);
      await session.identify();
      signInAtStorefront(BUSINESS);
      await openTab().store.add([item('A-100')]);
      assert.deepEqual(
        [sandbox.baskets().map(({ owner }) => owner), tokens.readRecord().bearer],
        [[BUSINESS], undefined],
      );
    });
  }

  test('does not get a basket that was on its way to the previous person', async (t) => {
    const { sandbox, store, signIn, signInAtStorefront, openTab } = await openBrowser(t);
    await store.add([item('A-100', 3)]);
    await signIn(PRIVATE);
    sandbox.fail({ resource: 'baskets/*/merges', method: 'POST', status: 503, times: 1 });
    await store.refresh();
    signInAtStorefront(BUSINESS);
    const next = openTab().store;
    await next.refresh();
    assert.deepEqual([next.status, next.basket], ['ready', undefined]);
  });
});

test('two tabs come to rest where one resource keeps answering 401', async (t) => {
  const { sandbox, session, signIn, openTab, calls } = await openBrowser(t);
  await signIn(PRIVATE);
  const sessions = [session, openTab().session];
  sandbox.fail({ resource: 'personalization', status: 401 });
  for (let round = 0; round < 6; round++) for (const each of sessions) await each.identify();
  assert.ok(calls('token', 'POST').length <= 3, `${calls('token', 'POST').length} grants`);
});

test('links to the PWA name the language and currency that the page really shows', async (t) => {
  const { shop } = await openShop(t, {}, { ...PWA, currency: 'EUR' }, { language: 'de-AT' });
  await shop.configure();
  assert.deepEqual(
    [checkoutUrl(shop), productUrl(shop, 'a;b=c')],
    ['basket', 'product/a%3Bb%3Dc'].map((path) => `https://pwa.example/${path};lang=de_DE;currency=EUR`),
  );
});
