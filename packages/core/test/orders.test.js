import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { BasketStore, itemsToReorder, listOrders, readOrder, readReceipt, Session, Shop } from '@icm-elements/core';
import { BUSINESS, linesOf, openBrowser, PRIVATE } from './open-browser.js';
import { openCheckout } from './open-checkout.js';

const referencesOf = ({ orders }) => orders.map(({ reference }) => reference);

test('a guest’s receipt survives a reload, and their order can be put into the basket again', async (t) => {
  const { press, openTab } = await openCheckout(t);
  const { order } = await press();
  const { session, store } = await openTab();
  assert.deepEqual([await readReceipt(session), await readOrder(session, order.id)], [order, order]);
  await store.add(itemsToReorder(order));
  assert.deepEqual(linesOf(store), ['1 A-100']);
});

test('an order is nobody else’s to read, and an odd id finds none', async (t) => {
  const { session, signIn, press } = await openCheckout(t, { login: PRIVATE });
  const { order } = await press();
  for (const id of ['nope', '', '.', '..', 'a/b?c']) assert.equal(await readOrder(session, id), undefined, id);
  for (const change of [() => signIn(BUSINESS), () => session.signOut()]) {
    await change();
    assert.deepEqual([await readReceipt(session), await readOrder(session, order.id)], [undefined, undefined]);
  }
});

test('an order that is rolled back later has no receipt, and the next from its basket is new', async (t) => {
  const { sandbox, session, checkout, press } = await openCheckout(t, { payment: { methodId: 'PREPAYMENT' } });
  const shown = checkout.purchase;
  sandbox.rollBackOrder((await press()).order.id);
  assert.equal(await readReceipt(session), undefined);
  assert.equal((await press(shown)).isNew, true);
});

for (const orderApi of ['1.8', '1.5', '1.3'])
  test(`the history pages and searches with Order API ${orderApi}`, async (t) => {
    const { sandbox, session, signIn } = await openBrowser(t, { orderApi });
    await signIn(PRIVATE);
    assert.deepEqual(await listOrders(session), { orders: [], hasMore: false, total: 0 });
    sandbox.addOrders(PRIVATE, 12);
    const made = sandbox.orders().reverse();
    for (const [offset, limit, hasMore] of [
      [0, 5, true],
      [5, 5, true],
      [10, 5, false],
      [6, 6, false],
      [0, 12, false],
      [20, 5, false],
    ]) {
      const page = await listOrders(session, { offset, limit });
      assert.deepEqual(
        [referencesOf(page), page.hasMore, page.total],
        [referencesOf({ orders: made.slice(offset, offset + limit) }), hasMore, 12],
      );
    }
    const { documentNumber, lines } = made[3];
    const [{ sku }] = lines;
    for (const [search, isWanted] of [
      [` ${documentNumber} `, (order) => order.documentNumber === documentNumber],
      ['*po-1', ({ reference }) => reference.startsWith('PO-1')],
      [sku, (order) => order.lines.some((line) => line.sku.startsWith(sku))],
      ['nothing & more', () => false],
    ])
      assert.deepEqual(
        referencesOf(await listOrders(session, { search, limit: 20 })),
        referencesOf({ orders: made.filter(isWanted) }),
      );
  });

test('a tab in another currency does not reprice the basket under an order', async (t) => {
  let beforeOrder;
  const { press, sandbox, tokens, lock } = await openCheckout(t, {
    async fetch(url, init) {
      if (init?.method === 'POST' && /\/orders\b/.test(url)) await beforeOrder();
      return fetch(url, init);
    },
  });
  const shop = new Shop({ url: sandbox.url, channel: sandbox.channel, currency: 'EUR' });
  const inEuros = new BasketStore(shop, new Session(shop, { tokens, lock }));
  let refreshed;
  beforeOrder = () => Promise.race([(refreshed = inEuros.refresh()), sleep(500)]);
  const { order } = await press();
  await refreshed;
  assert.deepEqual([order.totals.payable, inEuros.basket], [{ value: 79, currency: 'USD' }, undefined]);
});
