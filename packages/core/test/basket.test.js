import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  BasketStore,
  memoryTokenStore,
  messagesOf,
  orderItems,
  ProductContext,
  Session,
  Shop,
} from '@icm-elements/core';
import { AWKWARD_SKUS, failureOf, openShop, usd } from './helpers.js';

const ITEMS = 'baskets/[^/]+/items';
const item = (sku, quantity = 1) => ({ sku, quantity });

async function openBasket(t, switches, settings) {
  const opened = await openShop(t, switches, settings);
  const tokens = memoryTokenStore();
  const store = new BasketStore(opened.shop, new Session(opened.shop, { tokens }));
  const inIcm = () =>
    opened.sandbox.baskets().map(({ lines }) => lines.map(({ sku, quantity }) => `${quantity} ${sku}`));
  return {
    ...opened,
    tokens,
    store,
    inIcm,
    reopen: () => new BasketStore(opened.shop, new Session(opened.shop, { tokens })),
  };
}

test('looking creates nothing; the first add creates one token and one basket', async (t) => {
  const { store, sandbox, tokens, calls, inIcm } = await openBasket(t);
  await store.refresh();
  assert.deepEqual([sandbox.requests.length, tokens.read(), store.status], [0, undefined, 'ready']);

  await Promise.all([store.add([item('A-100')]), store.add([item('B-200', 2)]), store.add([item('A-100')])]);
  assert.deepEqual(inIcm(), [['2 A-100', '2 B-200']]);
  assert.equal(calls('token', 'POST').length, 1);
  assert.deepEqual([store.basket.count, store.basket.totals.items], [4, usd(206)]);
  assert.deepEqual(
    { ...tokens.read(), apiToken: '' },
    { apiToken: '', type: 'user', isAnonymous: true, creator: 'pwa' },
  );
});

describe('the basket survives a reload and can be changed', { concurrency: true }, () => {
  for (const switches of [
    {},
    { generation: '7.10' },
    { tokenType: 'jwt' },
    { rotateTokens: true, exposeHeaders: true },
    { uncalculatedBaskets: true },
    { addCreatesBasket: true },
    { shuffle: true, stringNumbers: false },
  ]) {
    test(JSON.stringify(switches), async (t) => {
      const { store, reopen, inIcm } = await openBasket(t, switches, {
        features: switches.generation && 'legacyEncoding',
      });
      await store.add([item('A-100'), item('B-200'), item('D-400')]);
      const later = reopen();
      await later.refresh();
      const [first, second] = later.basket.lines;
      await Promise.all([later.setQuantity(first.id, 3), later.remove(second.id)]);
      await reopen().add([item('D-400')]);
      await later.refresh();
      assert.deepEqual(inIcm(), [['3 A-100', '2 D-400']]);
      assert.deepEqual(later.basket.totals.items, usd(309));
    });
  }
});

test('awkward SKUs arrive unchanged', async (t) => {
  const { store } = await openBasket(t);
  await store.add(AWKWARD_SKUS.map((sku) => item(sku)));
  assert.deepEqual(
    store.basket.lines.map(({ sku }) => sku),
    AWKWARD_SKUS,
  );
});

describe('a lost answer', { concurrency: true }, () => {
  for (const status of [undefined, 504]) {
    test(`is settled by reading the basket (${status ?? 'broken connection'})`, async (t) => {
      const { store, sandbox, calls, inIcm } = await openBasket(t);
      await store.add([item('A-100')]);
      sandbox.fail({ resource: 'baskets/*/items', mode: 'lose-answer', status });
      assert.equal((await store.add([item('A-100', 2)])).isAdjusted, false);
      assert.deepEqual(inIcm(), [['3 A-100']]);
      assert.equal(calls(ITEMS, 'POST').length, 2);
    });
  }

  test('is not taken for success when nothing was added', async (t) => {
    const { store, sandbox, calls, inIcm } = await openBasket(t);
    await store.add([item('A-100')]);
    sandbox.fail({ resource: 'baskets/*/items', status: 502 });
    assert.equal((await failureOf(store.add([item('A-100')]))).code, 'unconfirmed');
    assert.deepEqual([inIcm(), calls(ITEMS, 'POST').length], [[['1 A-100']], 2]);
  });

  test('is not taken for success because another tab added the same product', async (t) => {
    const { store, sandbox, reopen } = await openBasket(t);
    await store.add([item('A-100')]);
    await reopen().add([item('A-100', 2)]);
    sandbox.fail({ resource: 'baskets/*/items', status: 502 });
    assert.equal((await failureOf(store.add([item('A-100')]))).code, 'unconfirmed');
  });

  test('to creating the basket leaves the shopper with one', async (t) => {
    const { store, sandbox, inIcm } = await openBasket(t);
    sandbox.fail({ resource: 'baskets', method: 'POST', mode: 'lose-answer', times: 1 });
    await failureOf(store.add([item('A-100')]));
    await store.add([item('A-100')]);
    assert.deepEqual(inIcm().flat(), ['1 A-100']);
  });

  test('to a removal counts as done when the line is gone', async (t) => {
    const { store, sandbox } = await openBasket(t);
    await store.add([item('A-100')]);
    sandbox.fail({ method: 'DELETE', mode: 'lose-answer' });
    await store.remove(store.basket.lines[0].id);
    assert.equal(store.basket.count, 0);
  });
});

describe('expiry', { concurrency: true }, () => {
  for (const invalidToken of ['text-400', 'decode-401', 'header']) {
    test(`of the token (${invalidToken}) starts a new basket with the add`, async (t) => {
      const { store, sandbox, tokens } = await openBasket(t, { invalidToken });
      await store.add([item('A-100')]);
      sandbox.expireTokens();
      await store.add([item('B-200')]);
      assert.deepEqual(
        store.basket.lines.map(({ sku, quantity }) => [sku, quantity]),
        [['B-200', 1]],
      );
      sandbox.expireTokens();
      await store.refresh();
      assert.deepEqual([store.status, store.basket, tokens.read()], ['ready', undefined, undefined]);
    });
  }

  test('of the basket keeps the token', async (t) => {
    const { store, sandbox, calls, inIcm } = await openBasket(t);
    await store.add([item('A-100')]);
    sandbox.expireBaskets();
    await store.add([item('B-200')]);
    assert.deepEqual([inIcm(), calls('token', 'POST').length], [[['1 B-200']], 1]);
  });

  test('is not assumed in an outage', async (t) => {
    const { store, sandbox, reopen, inIcm } = await openBasket(t);
    await store.add([item('A-100')]);
    sandbox.fail({ resource: 'baskets', method: 'GET', status: 503 });
    const later = reopen();
    assert.equal((await failureOf(later.add([item('B-200')]))).code, 'maintenance');
    assert.equal(later.status, 'failed');
    sandbox.clearFaults();
    await later.add([item('B-200')]);
    assert.deepEqual(inIcm(), [['1 A-100', '1 B-200']]);
  });
});

test('ICM’s verdicts are passed on: merged, adjusted, partial, refused', async (t) => {
  const { store } = await openBasket(t);
  await store.add([item('A-100')]);
  assert.deepEqual((await store.add([item('A-100')])).notices, []);

  const adjusted = await store.add([item('FILTER-100', 9)]);
  assert.ok(adjusted.isAdjusted && adjusted.notices.length);
  assert.equal(store.basket.lines[1].quantity, 5);

  const partial = await store.add([item('B-200'), item('E-500')]);
  assert.deepEqual(
    partial.refusals.map(({ paths }) => paths),
    [['$[1]']],
  );

  const refusal = await failureOf(store.add([item('E-500')]));
  assert.equal(refusal.code, 'refused');
  assert.match(messagesOf(refusal.feedback)[0], /stock|sold out/i);
});

test('of quick quantity changes the last wins, and those between are not sent', async (t) => {
  const { store, calls, inIcm } = await openBasket(t, { latency: 20 });
  await store.add([item('A-100')]);
  await Promise.all([2, 3, 4, 5].map((quantity) => store.setQuantity(store.basket.lines[0].id, quantity)));
  assert.deepEqual([inIcm(), calls(`${ITEMS}/.*`, 'PATCH').length], [[['5 A-100']], 1]);
});

test('a basket in another currency is repriced in the page’s', async (t) => {
  const { store, sandbox, tokens } = await openBasket(t);
  await store.add([item('A-100')]);
  const shop = new Shop({ url: sandbox.url, channel: sandbox.channel, currency: 'EUR' });
  const inEuros = new BasketStore(shop, new Session(shop, { tokens }));
  await inEuros.refresh();
  assert.deepEqual(inEuros.basket.totals.items, { value: 74, currency: 'EUR' });
});

test('a basket that ICM leaves in another currency keeps its amounts, so that it can be ordered', async (t) => {
  const { store, sandbox, tokens } = await openBasket(t);
  await store.add([item('A-100')]);
  sandbox.fail({ method: 'PATCH', status: 422 });
  const shop = new Shop({ url: sandbox.url, channel: sandbox.channel, currency: 'EUR' });
  const inEuros = new BasketStore(shop, new Session(shop, { tokens }));
  await inEuros.refresh();
  const { currency, totals, lines } = inEuros.basket;
  const price = { value: 79, currency: 'USD' };
  assert.deepEqual([currency, totals.payable, lines[0].price], ['USD', price, price]);
});

test('what a context adds: the minimum, a set’s parts, never a master', async (t) => {
  const { shop } = await openShop(t);
  const adds = async (sku, quantity) =>
    (await orderItems(new ProductContext(shop, sku, { quantity }))).map((each) => `${each.quantity} ${each.sku}`);
  assert.deepEqual(await adds('CUP-ESP'), ['2 CUP-ESP']);
  assert.deepEqual(await adds('CUP-ESP', 3), []);
  assert.deepEqual(await adds('KIT-POUR'), ['1 KIT-POUR']);
  assert.deepEqual(await adds('SET-BREW'), ['1 B-200', '1 D-400', '1 BEANS-250']);
  assert.deepEqual(await adds('MUG'), []);
});

test('an add is for the product at the click, even if the SKU changes meanwhile', async (t) => {
  const { shop } = await openShop(t);
  const context = new ProductContext(shop, 'A-100', { quantity: 2 });
  const items = orderItems(context);
  context.sku = 'B-200';
  assert.deepEqual(
    (await items).map(({ sku, quantity }) => [sku, quantity]),
    [['A-100', 2]],
  );
});
