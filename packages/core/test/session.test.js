import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { BasketStore, isCustomerToken, memoryTokenStore, requestPasswordGrant, Session } from '@icm-elements/core';
import { failureOf, openScriptedShop } from './helpers.js';
import { BUSINESS, item, linesOf, openBrowser, PRIVATE } from './open-browser.js';

test('only a user cookie that is not anonymous is a customer’s, in old and new forms', () => {
  const forms = [
    { type: 'user' },
    { type: 'user', isAnonymous: 'false' },
    { type: 'user', isAnonymous: 'true' },
    { type: 'basket' },
    { type: 'anonymous' },
    { type: 'order' },
  ];
  assert.deepEqual(forms.map(isCustomerToken), [true, true, false, false, false, false]);
});

for (const generation of ['12', '7.10']) {
  test(`a customer gets their own products and prices, net for business (ICM ${generation})`, async (t) => {
    const { shop, session, signIn, view } = await openBrowser(t, { generation });
    await signIn(PRIVATE);
    assert.equal((await view().catalog.price('A-100')).amount.value, 71.1);
    assert.equal((await failureOf(view().catalog.product('TRADE-5KG'))).code, 'unknown-sku');
    await signIn(BUSINESS);
    assert.equal((await view().catalog.price('A-100')).amount.value, 58.38);
    assert.equal((await view().catalog.product('TRADE-5KG')).name, 'Trade Roast, 5 kg');
    assert.deepEqual([session.customer.companyName, session.customer.lastName], ['Example Café', 'Buyer']);
    assert.equal((await shop.catalog.price('A-100')).amount.value, 79);
  });
}

test('a former customer’s catalogue sends nothing under the next one’s token', async (t) => {
  const { signIn, view, calls } = await openBrowser(t);
  await signIn(BUSINESS);
  const former = view();
  await former.catalog.product('A-100');
  await signIn(PRIVATE);
  assert.equal((await failureOf(former.catalog.product('B-200'))).code, 'invalid-token');
  assert.equal(calls('products/B-200').length, 0);
});

test('wrong and unapproved logins are told apart, and change nothing', async (t) => {
  const { shop, tokens } = await openBrowser(t);
  assert.equal((await failureOf(requestPasswordGrant(shop, PRIVATE, 'wrong'))).code, 'bad-credentials');
  assert.equal((await failureOf(requestPasswordGrant(shop, 'pending@example.com', 'sandbox'))).code, 'not-approved');
  assert.equal(tokens.read(), undefined);
});

test('an error never repeats a password or token that ICM echoed', async (t) => {
  const { shop } = await openScriptedShop(t, { token: [422, { errors: [{ message: 'No grant for hunter22' }] }] });
  const error = await failureOf(requestPasswordGrant(shop, PRIVATE, 'hunter22'));
  assert.doesNotMatch(error.message + JSON.stringify(error), /hunter22/);
});

describe('renewal', { concurrency: true }, () => {
  for (const invalidToken of ['text-400', 'decode-401', 'header']) {
    test(`happens once for many requests in two tabs (${invalidToken})`, async (t) => {
      const { sandbox, calls, signIn, store, view, openTab } = await openBrowser(t, {
        invalidToken,
        singleUseRefresh: true,
        tokenType: 'jwt',
      });
      await signIn(PRIVATE);
      await store.add([item('A-100')]);
      const other = openTab();
      await other.session.identify();
      sandbox.expireTokens({ kind: 'access' });
      await Promise.all([
        store.refresh(),
        other.store.refresh(),
        view().catalog.product('B-200'),
        other.view().catalog.price('B-200'),
      ]);
      assert.equal(calls('token', 'POST').filter(({ body }) => body.includes('refresh_token')).length, 1);
      assert.deepEqual(
        [linesOf(store), linesOf(other.store), other.session.status],
        [['1 A-100'], ['1 A-100'], 'signed-in'],
      );
    });
  }

  test('comes at half the token’s life', async (t) => {
    const { tokens, session, signIn } = await openBrowser(t);
    await signIn(PRIVATE);
    const { renewal } = tokens.readRecord();
    assert.equal(Math.round((renewal.renewAt - Date.now()) / 60_000), 30);
    await session.credentials.renewIfDue();
    assert.equal(tokens.read().apiToken, renewal.accessToken);
    tokens.updateRecord({ renewal: { ...renewal, renewAt: 0 } });
    await session.credentials.renewIfDue();
    assert.notEqual(tokens.read().apiToken, renewal.accessToken);
    assert.equal(tokens.read().isAnonymous, false);
  });

  test('that meets an outage signs nobody out; one that is refused does', async (t) => {
    const { sandbox, session, signIn, store, tokens } = await openBrowser(t);
    await signIn(PRIVATE);
    await store.add([item('A-100')]);
    sandbox.expireTokens({ kind: 'access' });
    sandbox.fail({ resource: 'token', status: 503 });
    await store.refresh();
    assert.deepEqual([store.status, session.status], ['failed', 'signed-in']);
    sandbox.clearFaults();
    await store.refresh();
    assert.deepEqual(linesOf(store), ['1 A-100']);
    sandbox.expireTokens();
    await store.refresh();
    assert.deepEqual(
      [session.status, store.basket, tokens.read(), tokens.readRecord().renewal],
      ['anonymous', undefined, undefined, undefined],
    );
  });

  test('by header does not bounce between two tabs', async (t) => {
    const { store, openTab, tokens } = await openBrowser(t, { rotateTokens: true });
    const other = openTab();
    await store.add([item('A-100')]);
    const rotated = tokens.read().apiToken;
    await other.store.refresh();
    assert.deepEqual([linesOf(other.store), tokens.read().apiToken], [['1 A-100'], rotated]);
  });
});

test('the storefront’s cookie is followed: it appears, is renewed, changes hands and vanishes', async (t) => {
  const { session, tokens, signInAtStorefront } = await openBrowser(t);
  const look = async () => [(await session.identify())?.customer.email, session.epoch];
  signInAtStorefront(PRIVATE);
  assert.deepEqual(await look(), [PRIVATE, 1]);
  signInAtStorefront(PRIVATE);
  assert.deepEqual(await look(), [PRIVATE, 1]);
  signInAtStorefront(BUSINESS);
  assert.deepEqual(await look(), [BUSINESS, 2]);
  tokens.clear();
  assert.deepEqual(await look(), [undefined, 3]);
});

test('an outage at start-up keeps the cookie, and shows no anonymous price in place of the customer’s', async (t) => {
  const { sandbox, tokens, signInAtStorefront, view, session } = await openBrowser(t);
  signInAtStorefront(BUSINESS);
  sandbox.fail({ resource: 'personalization', status: 502 });
  const { catalog } = view();
  assert.equal((await failureOf(catalog.price('A-100'))).code, 'server-error');
  assert.deepEqual([session.status, tokens.read().creator], ['failed', 'icm']);
  sandbox.clearFaults();
  assert.equal((await catalog.price('A-100')).amount.value, 58.38);
});

test('a refresh token does not outlive a sign-out at the storefront', async (t) => {
  const { tokens, signIn, openTab } = await openBrowser(t);
  await signIn(PRIVATE);
  tokens.clear();
  assert.deepEqual([openTab().session.status, tokens.readRecord().renewal], ['anonymous', undefined]);
});

test('a customer’s add does not land in the basket of whoever comes after them', async (t) => {
  const { sandbox, session, signIn, store } = await openBrowser(t);
  await signIn(BUSINESS);
  await store.add([item('A-100')]);
  const adding = failureOf(store.add([item('B-200')]));
  await session.signOut();
  assert.equal((await adding).code, 'invalid-token');
  assert.deepEqual(
    sandbox.baskets().map(({ lines }) => lines.length),
    [1],
  );
});

test('a stale pgid makes it a new visit', async (t) => {
  const { sandbox, session, signIn, view } = await openBrowser(t);
  await signIn(PRIVATE);
  await session.identify();
  const { epoch } = session;
  sandbox.addCustomer({
    login: PRIVATE,
    password: 'sandbox',
    firstName: 'Private',
    lastName: 'Customer',
    discountPercent: 50,
  });
  await failureOf(view().catalog.product('A-100'));
  assert.equal(session.epoch, epoch + 1);
  assert.equal((await view().catalog.product('A-100')).ownPrice.amount.value, 39.5);
});

test('signing out takes effect at once, with a read in flight and ICM down, and ends the refresh token', async (t) => {
  const { sandbox, session, signIn, store, tokens, calls } = await openBrowser(t);
  await signIn(PRIVATE);
  await store.add([item('A-100')]);
  sandbox.fail({ resource: 'baskets', delay: 100 });
  sandbox.fail({ resource: 'token/logout', status: 503 });
  const reading = store.refresh();
  const seen = [];
  store.subscribe(() => seen.push(store.basket));
  const signingOut = session.signOut();
  assert.deepEqual(
    [store.basket, session.customer, tokens.read(), tokens.readRecord().renewal],
    [undefined, undefined, undefined, undefined],
  );
  await Promise.all([reading, signingOut]);
  assert.deepEqual([new Set(seen), calls('token/logout', 'PUT').length], [new Set([undefined]), 1]);
});

describe('the anonymous basket, on sign-in', { concurrency: true }, () => {
  async function signedInWithBothBaskets(t, fault, switches) {
    const browser = await openBrowser(t, switches);
    const { store, session, signIn, sandbox } = browser;
    await signIn(PRIVATE);
    await store.add([item('A-100')]);
    await session.signOut();
    await store.add([item('A-100', 2), item('B-200')]);
    if (fault) sandbox.fail({ resource: 'baskets/*/merges', ...fault });
    await signIn(PRIVATE);
    await store.refresh();
    return browser;
  }

  for (const [name, fault, switches] of [
    ['is merged'],
    ['is added line by line if ICM will not merge', { status: 422 }],
    ['is not doubled when the answer is lost', { mode: 'lose-answer' }, { mergeKeepsSource: true }],
  ]) {
    test(name, async (t) => {
      const { store, tokens } = await signedInWithBothBaskets(t, fault, switches);
      await store.refresh();
      assert.deepEqual(
        [linesOf(store), store.mergeError, tokens.readRecord().pendingMerge],
        [['3 A-100', '1 B-200'], undefined, undefined],
      );
    });
  }

  test('waits out an outage, a reload and the end of its own token', async (t) => {
    const { store, sandbox, openTab, tokens } = await signedInWithBothBaskets(t, { status: 503 });
    assert.deepEqual([linesOf(store), store.mergeError.code], [['1 A-100'], 'maintenance']);
    await store.add([item('B-200')]);
    sandbox.expireTokens({ owner: sandbox.ownerOf(tokens.readRecord().pendingMerge.token) });
    const later = openTab().store;
    await later.refresh();
    assert.deepEqual(linesOf(later), ['3 A-100', '2 B-200']);
  });

  for (const [name, raise] of [
    ['an add in a tab that has just learnt of the sign-in', (store) => store.add([item('A-100')])],
    ['an edit', async (store) => (await store.refresh(), store.setQuantity(store.basket.lines[0].id, 2))],
  ]) {
    test(`is not taken for merged because of ${name}`, async (t) => {
      const { store, session, signIn, sandbox, openTab } = await openBrowser(t);
      await signIn(PRIVATE);
      await store.add([item('A-100')]);
      await session.signOut();
      await store.add([item('A-100', 5)]);
      const other = openTab().store;
      sandbox.fail({ resource: 'baskets/*/merges', status: 503 });
      await signIn(PRIVATE);
      await raise(other);
      sandbox.clearFaults();
      await other.refresh();
      assert.deepEqual(linesOf(other), ['7 A-100']);
    });
  }

  test('is the visitor’s again if they sign out before it could be merged', async (t) => {
    const { store, session } = await signedInWithBothBaskets(t, { status: 503 });
    await session.signOut();
    await store.refresh();
    assert.deepEqual(linesOf(store), ['2 A-100', '1 B-200']);
  });
});

test('two tabs without a common lock still end with one token', async (t) => {
  const { shop, tokens, sandbox } = await openBrowser(t);
  const stores = [0, 1].map(() => new BasketStore(shop, new Session(shop, { tokens })));
  await Promise.all(stores.map((store, index) => store.add([item(['A-100', 'B-200'][index])])));
  assert.deepEqual(
    sandbox
      .baskets()
      .map(({ lines }) => lines.length)
      .filter(Boolean),
    [2],
  );
});

/** A tab whose first token is overwritten by another tab's, just as its first write reaches ICM. */
async function openLosingTab(t, resource) {
  const { shop, tokens: winners, store: winner, calls } = await openBrowser(t);
  await winner.add([item('B-200')]);
  const own = memoryTokenStore();
  const before = calls(resource, 'POST').length;
  const read = () => (calls(resource, 'POST').length > before ? winners : own).read();
  return new BasketStore(shop, new Session(shop, { tokens: { ...own, read } }));
}

test('a first add whose token loses the cookie goes to the basket that won', async (t) => {
  const store = await openLosingTab(t, 'baskets/.*/items');
  await store.add([item('A-100')]);
  assert.deepEqual(linesOf(store), ['1 B-200', '1 A-100']);
});

test('a first code whose token loses the cookie is not called applied', async (t) => {
  const store = await openLosingTab(t, 'baskets/.*/promotioncodes');
  assert.match((await failureOf(store.addCode('SAVE5'))).message, /Another tab/);
  assert.deepEqual([linesOf(store), store.basket.codes], [['1 B-200'], []]);
});

test('a first add whose token is rotated is sent once', async (t) => {
  const { store, calls } = await openBrowser(t, { rotateTokens: true });
  await store.add([item('A-100')]);
  assert.deepEqual([linesOf(store), calls('baskets/.*/items', 'POST').length], [['1 A-100'], 1]);
});
