// What goes out, or shows, before all that it depends on is known.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { askAheadForToken, BasketStore, guessMarket, Session, Shop } from '@icm-elements/core';
import { requestGrant } from '../dist/session/grant.js';
import { openShop } from './helpers.js';
import { BUSINESS, item, linesOf, memoryVisitStore, openBrowser, PRIVATE } from './open-browser.js';

/** A browser whose first page has signed in and added. On `nextPage`, the requests that match `held` wait for `release`. */
async function afterFirstPage(t, switches, login = BUSINESS) {
  const browser = await openBrowser(t, switches);
  const { sandbox, tokens, lock, signIn } = browser;
  const visit = memoryVisitStore();
  function nextPage(held = /^$/) {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const send = async (url, init) => (held.test(url) && (await gate), fetch(url, init));
    const shop = new Shop({ url: sandbox.url, channel: sandbox.channel }, { fetch: send });
    const session = new Session(shop, { tokens, lock, visit });
    const price = async () => (await shop.forViewer(() => session.viewer()).catalog.price('A-100')).amount.value;
    return { session, store: new BasketStore(shop, session), price, release };
  }
  await signIn(login);
  const first = nextPage();
  await first.store.add([item('A-100', 2)]);
  return { ...browser, visit, nextPage, first, firstPrice: await first.price() };
}

async function until(isTrue) {
  for (let tries = 0; !isTrue(); tries++, await sleep(10)) assert.ok(tries < 1000, String(isTrue));
}

for (const switches of [{}, { rotateTokens: true }]) {
  test(`a later page asks for a customer’s price before it has looked them up (${JSON.stringify(switches)})`, async (t) => {
    const { nextPage, firstPrice, visit, tokens } = await afterFirstPage(t, switches);
    const { session, price, release } = nextPage(/customers|personalization/);
    assert.deepEqual([await price(), session.status], [firstPrice, 'loading']);
    release();
    await session.identify();
    assert.deepEqual([session.status, session.epoch], ['signed-in', 0]);
    const stored = JSON.stringify(visit.read());
    for (const secret of [tokens.read().apiToken, 'Buyer', BUSINESS, String(firstPrice)])
      assert.ok(!stored.includes(secret), `${secret} is in ${stored}`);
  });
}

test('what is remembered serves no other token, and goes with the sign-out', async (t) => {
  const { nextPage, firstPrice, visit, signInAtStorefront } = await afterFirstPage(t);
  signInAtStorefront(PRIVATE);
  const { session, store, price } = nextPage();
  assert.equal(visit.read(), undefined);
  const counts = [];
  store.subscribe(() => counts.push(store.countAhead));
  await store.refresh();
  assert.notEqual(await price(), firstPrice);
  assert.deepEqual([counts.filter(Boolean), visit.read().customer.isBusiness], [[], false]);
  await session.signOut();
  assert.equal(visit.read(), undefined);
});

test('a wrong recollection is corrected as a change of visitor', async (t) => {
  const { nextPage, firstPrice, visit } = await afterFirstPage(t);
  const { customer } = visit.read();
  visit.write({ ...visit.read(), customer: { ...customer, isBusiness: false } });
  const { session, price } = nextPage();
  await session.viewer();
  await session.identify();
  assert.deepEqual([session.epoch, await price(), visit.read().customer], [1, firstPrice, customer]);
});

test('a price that was asked for with an outdated address is dropped', async (t) => {
  const { nextPage, visit, calls } = await afterFirstPage(t);
  const right = await nextPage().price();
  const { shipToAddress } = visit.read();
  visit.write({ ...visit.read(), shipToAddress: 'urn:address:old' });
  const before = calls('productprices').length;
  assert.equal(await nextPage().price(), right);
  const asked = calls('productprices').map(({ url }) => new URL(url, 'http://icm').searchParams.get('shipToAddress'));
  assert.deepEqual(asked.slice(before).sort(), ['urn:address:old', shipToAddress ?? null].sort());
});

test('the last count shows until the basket is read, which corrects it', async (t) => {
  const { nextPage, sandbox } = await afterFirstPage(t);
  sandbox.expireBaskets();
  const { store, release } = nextPage(/./);
  const reading = store.refresh();
  await until(() => store.countAhead === 2);
  assert.deepEqual([store.status, store.basket], ['loading', undefined]);
  release();
  await reading;
  assert.deepEqual([store.countAhead, store.basket, store.status], [undefined, undefined, 'ready']);
});

test('on a slow line the count follows from the answer to an add, also for a line that grows', async (t) => {
  const { store } = await openBrowser(t, { latency: 80 });
  const ahead = [];
  store.subscribe(() => store.countAhead && ahead.push([store.countAhead, store.basket?.count]));
  await store.add([item('A-100', 2)]);
  await store.add([item('A-100'), item('D-400')]);
  assert.deepEqual(ahead, [
    [2, undefined],
    [4, 2],
  ]);
});

test('an add reads beside items that are on their way, and sends nothing for none', async (t) => {
  const { store, calls, sandbox } = await openBrowser(t);
  await store.add(sleep(20, []));
  await assert.rejects(store.add(sleep(20).then(() => Promise.reject(new Error('No details')))), /No details/);
  assert.deepEqual(sandbox.requests, []);

  await store.add([item('A-100')]);
  const reads = calls('baskets/current').length;
  await store.add(until(() => calls('baskets/current').length > reads).then(() => [item('D-400')]));
  assert.deepEqual([linesOf(store), calls('baskets/current').length], [['1 A-100', '1 D-400'], reads + 2]);
});

test('items that take long let a later add go first, and are added once', async (t) => {
  const { store } = await openBrowser(t);
  let name;
  const slow = store.add(new Promise((resolve) => (name = resolve)));
  await store.add([item('D-400')]);
  name([item('A-100')]);
  await slow;
  assert.deepEqual(linesOf(store), ['1 D-400', '1 A-100']);
});

test('items that a customer asked for go into no later customer’s basket, however long they take', async (t) => {
  const { store, session, signIn, sandbox } = await openBrowser(t);
  await signIn(BUSINESS);
  let name;
  const slow = store.add(new Promise((resolve) => (name = resolve)));
  await store.whenIdle();
  await session.signOut();
  await signIn(PRIVATE);
  name([item('A-100')]);
  await assert.rejects(slow, { code: 'invalid-token' });
  assert.deepEqual(sandbox.baskets(), []);
});

test('a visit with a basket of its own neither shows nor leaves a count for the token’s other tabs', async (t) => {
  const { nextPage, first, visit } = await afterFirstPage(t);
  visit.write({ ...visit.read(), count: 7 });
  const { session, store } = nextPage();
  session.fixedBasketId = first.store.basket.id;
  const counts = [];
  store.subscribe(() => counts.push(store.countAhead ?? store.basket.count));
  await store.refresh();
  assert.deepEqual([counts, visit.read().count], [[2], 7]);
});

test('a guest’s token without a basket stores no count', async (t) => {
  const { shop, tokens, lock } = await openBrowser(t);
  const visit = memoryVisitStore();
  const session = new Session(shop, { tokens, lock, visit });
  session.credentials.adopt(await requestGrant(shop, { grant_type: 'anonymous' }), true);
  const store = new BasketStore(shop, session);
  await store.refresh();
  assert.deepEqual([store.status, visit.read()], ['ready', undefined]);
});

test('a token that was asked for ahead is stored only by the add that uses it', async (t) => {
  const { shop, store, tokens, calls } = await openBrowser(t);
  askAheadForToken(shop);
  await shop.earlyGrant;
  assert.equal(tokens.read(), undefined);
  await store.add([item('A-100')]);
  assert.deepEqual([calls('token', 'POST').length, shop.earlyGrant, linesOf(store)], [1, undefined, ['1 A-100']]);
});

for (const [settings, page, name, requests] of [
  [{}, { language: 'en' }, 'Gooseneck Kettle', 1],
  [{ locale: 'de_DE', currency: 'EUR' }, {}, 'Schwanenhalskessel', 1],
  [{}, { language: 'de' }, 'Schwanenhalskessel', 2],
  [{ locale: 'de_AT' }, {}, 'Schwanenhalskessel', 2],
  [{ currency: 'GBP' }, {}, 'Gooseneck Kettle', 2],
]) {
  test(`a product that is read by guess is "${name}" after ${requests} for ${JSON.stringify([settings, page])}`, async (t) => {
    const { shop, calls } = await openShop(t, {}, settings, page);
    const product = await shop.catalog.product('A-100', guessMarket(shop.settings));
    await until(() => calls('products/A-100').length >= requests);
    assert.deepEqual([product.name, calls('products/A-100').length], [name, requests]);
    assert.equal(product.ownPrice.amount.currency, shop.configuration.currency);
  });
}
