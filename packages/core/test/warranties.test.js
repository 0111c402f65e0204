import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  handoverLink,
  listWarranties,
  orderItems,
  parseHandover,
  ProductContext,
  receiveHandover,
} from '@icm-elements/core';
import { usd } from './helpers.js';
import { item, openBrowser, PRIVATE } from './open-browser.js';
import { openCheckout } from './open-checkout.js';

const covered = (warranty, quantity = 1) => ({ ...item('PRESS-1', quantity), warranty });
const linesOf = ({ basket }) => basket.lines.map(({ quantity, warranty = 'none' }) => `${quantity} ${warranty}`);

test('a context’s warranty goes with its add, until its SKU changes', async (t) => {
  const { shop } = await openBrowser(t);
  assert.deepEqual(await listWarranties(shop, 'MOKA-3'), [
    { sku: 'CARE-5', name: '5-year full cover', price: usd(14) },
  ]);
  assert.equal((await shop.catalog.summary('CARE-5')).name, '5-year full cover');
  const context = new ProductContext(shop, 'PRESS-1');
  context.warranty = 'CARE-5';
  assert.equal((await orderItems(context))[0].warranty, 'CARE-5');
  context.sku = 'MOKA-3';
  assert.equal((await orderItems(context))[0].warranty, undefined);
});

for (const warrantyTotals of ['items', 'apart']) {
  test(`the rows add up through changes of a warranty, where ICM counts it under "${warrantyTotals}"`, async (t) => {
    const { sandbox, store } = await openBrowser(t, { warrantyTotals, shippingCost: 495 });
    const figures = ({ lines, totals } = store.basket) => [
      lines[0].warrantyPrice?.value,
      totals.items.value,
      totals.total.value,
    ];
    await store.add([covered('CARE-2', 2)]);
    assert.deepEqual(figures(), [12, 110, 114.95]);
    const [{ id }] = store.basket.lines;
    sandbox.fail({ method: 'PATCH', mode: 'lose-answer', status: 504, times: 1 });
    await store.setWarranty(id, 'CARE-5');
    assert.deepEqual(figures(), [28, 126, 130.95]);
    await assert.rejects(store.setWarranty(id, 'NOPE'), { code: 'refused' });
    await store.setWarranty(id, null);
    assert.deepEqual(figures(), [undefined, 98, 102.95]);
  });
}

test('an order has its lines’ warranties, and rows that add up', async (t) => {
  const { store, checkout, press } = await openCheckout(t, { warrantyTotals: 'apart' });
  await store.add([covered('CARE-5')]);
  await checkout.load();
  const { lines, totals } = (await press()).order;
  assert.deepEqual([lines[1].warranty, lines[1].warrantyPrice.value > 0], ['CARE-5', true]);
  assert.deepEqual(totals.items, totals.total);
});

test('undo keeps a warranty, and so does a sign-in whose merge ICM refuses', async (t) => {
  const { sandbox, store, signIn } = await openBrowser(t);
  await store.add([covered('CARE-2')]);
  await store.remove(store.basket.lines[0].id);
  await store.add([store.removed]);
  sandbox.fail({ resource: 'baskets/*/merges', status: 422 });
  await signIn(PRIVATE);
  await store.refresh();
  assert.deepEqual(linesOf(store), ['1 CARE-2']);
});

test('a hand-over carries warranties, and a later one replaces them without touching the shop’s own line', async (t) => {
  const { shop, store } = await openBrowser(t, {}, { handoverUrl: 'https://shop.example/handover.html' });
  await store.add([covered()]);
  const ledgers = new Map();
  async function handOver(...lines) {
    const link = handoverLink(shop, { id: 'elsewhere', lines, codes: [], customFields: {} });
    await receiveHandover(store, parseHandover(new URL(link).hash), {
      read: (key) => ledgers.get(key),
      write: (key, value) => ledgers.set(key, value),
    });
    return linesOf(store);
  }
  assert.deepEqual(await handOver(covered('CARE-2', 2)), ['1 none', '2 CARE-2']);
  assert.deepEqual(await handOver(covered('CARE-2', 2)), ['1 none', '2 CARE-2']);
  assert.deepEqual(await handOver(covered('CARE-5'), covered()), ['2 none', '1 CARE-5']);
  assert.deepEqual(await handOver(covered()), ['2 none']);
});
