import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ORDER_PATIENCE_MS, readReceipt } from '@icm-elements/core';
import { failureOf } from './helpers.js';
import { BUSINESS, item, PRIVATE } from './open-browser.js';
import { centsOf, JENA, openCheckout, OPTIONS, SALEM } from './open-checkout.js';

const LOST = { resource: 'orders', method: 'POST', mode: 'lose-answer', times: 1 };
const DROPPED = { ...LOST, mode: 'drop' };
const SECOND_ORDERS = ['refuse', 'not-found', 'same-order', 'duplicate'];

const gistOf = ({ kind, isNew }) => (isNew ? 'new' : kind);
const isOrder = (url, { method }) => method === 'POST' && /\/orders[?;]/.test(url);

/** A network on which the first request for an order fails for the kit, and reaches ICM only on `deliver`. */
function delayingNetwork() {
  const network = {
    fetch(url, init) {
      if (network.deliver || !isOrder(url, init)) return fetch(url, init);
      network.deliver = async () => (await fetch(url, init)).text();
      return Promise.reject(new TypeError('The connection broke'));
    },
  };
  return network;
}

test('a double press, and a press in another tab, make one order that is new once', async (t) => {
  const { press, openTab, calls } = await openCheckout(t, { secondOrder: 'duplicate' });
  const other = await openTab();
  const outcomes = await Promise.all([press(), press(), other.press()]);
  assert.deepEqual(outcomes.map(gistOf).sort(), ['new', 'placed', 'placed']);
  assert.equal(new Set(outcomes.map(({ order }) => order.id)).size, 1);
  assert.equal(calls('orders', 'POST').length, 1);
  assert.equal(gistOf(await (await openTab()).resume()), 'placed');
});

test('a changed price is shown first, and ordered by another press', async (t) => {
  const { sandbox, checkout, press } = await openCheckout(t);
  sandbox.setPrice('A-100', 9900);
  assert.deepEqual(await press(), { kind: 'changed', terms: ['total'] });
  const total = centsOf(checkout.purchase);
  await press();
  assert.deepEqual(
    sandbox.orders().map((order) => order.total),
    [total],
  );
});

test('what another tab has changed is not ordered unseen', async (t) => {
  const { checkout, press, openTab, statuses } = await openCheckout(t);
  const other = await openTab();
  for (const [change, terms] of [
    [() => other.checkout.setAddress({ ...SALEM, line1: '9 Oak St' }), ['invoiceAddress', 'shippingAddress']],
    [() => other.store.add([item('B-200')]), ['total', 'items']],
    [() => other.checkout.setPayment({ methodId: 'WALLET' }), ['payment']],
    [() => other.checkout.setDetail('reference', 'PO 7'), ['reference']],
  ]) {
    await change();
    assert.deepEqual(await press(), { kind: 'changed', terms });
  }
  assert.deepEqual([statuses(), checkout.purchase.reference], [[], 'PO 7']);
});

test('a press waits for an edit, and takes it along unless it changes the total', async (t) => {
  const { sandbox, checkout, press } = await openCheckout(t);
  const [, first] = await Promise.all([checkout.setAddress(JENA), press()]);
  assert.deepEqual(first, { kind: 'changed', terms: ['total'] });
  await Promise.all([checkout.setAddress({ ...JENA, line1: '2 Ash St' }), press()]);
  assert.equal(sandbox.orders()[0].shippingAddress.addressLine1, '2 Ash St');
});

test('a copy of the basket is taken at its word', async (t) => {
  const { checkout, store, press, openTab } = await openCheckout(t);
  await (await openTab()).checkout.setAddress({ ...SALEM, line1: '9 Oak St' });
  await store.refresh();
  assert.equal((await press(structuredClone(checkout.purchase))).kind, 'placed');
});

test('ICM’s objections come as reasons, before an order is asked for', async (t) => {
  const { press, calls } = await openCheckout(t, { payment: null, minOrderValue: 50_000 });
  const { kind, reasons } = await press();
  assert.deepEqual([kind, reasons.length, calls('orders', 'POST')], ['refused', 2, []]);
});

test('an objection to a line names its product', async (t) => {
  const { press, sandbox, store } = await openCheckout(t);
  await store.add([item('B-200')]);
  sandbox.setStock('A-100', 0);
  assert.deepEqual(await press(), { kind: 'refused', reasons: ['Gooseneck Kettle: This product is out of stock.'] });
});

for (const orderErrors of ['causes', 'flat'])
  test(`an order that is refused with ${orderErrors} errors leaves the basket to be ordered`, async (t) => {
    let stock = 0;
    const { sandbox, press, resume } = await openCheckout(t, {
      orderErrors,
      fetch: (url, init) => (isOrder(url, init) && sandbox.setStock('A-100', stock), fetch(url, init)),
    });
    const { kind, reasons } = await press();
    assert.deepEqual([kind, reasons.length, await resume()], ['refused', 1, undefined]);
    sandbox.setStock('A-100', (stock = 5));
    assert.equal(gistOf(await press()), 'new');
  });

test('a rollback is a failure, and the basket can be ordered again', async (t) => {
  const { sandbox, session, press, statuses } = await openCheckout(t);
  sandbox.rollBackNextOrder();
  const { kind, reasons } = await press();
  assert.deepEqual([kind, reasons.length, await readReceipt(session)], ['rolled-back', 1, undefined]);
  assert.equal(gistOf(await press()), 'new');
  assert.deepEqual(statuses(), ['ROLLED_BACK', 'COMPLETED']);
});

test('a basket that has expired is not taken for an order', async (t) => {
  const { sandbox, press } = await openCheckout(t);
  sandbox.expireBaskets();
  assert.deepEqual(await press(), { kind: 'changed', terms: ['items'] });
});

test('a failure before the order rejects, and the next press works', async (t) => {
  const { sandbox, press, statuses } = await openCheckout(t);
  sandbox.fail({ resource: 'baskets/*/validations', mode: 'lose-answer', times: 1 });
  assert.deepEqual([(await failureOf(press())).code, statuses()], ['unreachable', []]);
  assert.equal(gistOf(await press()), 'new');
});

for (const [name, fault] of Object.entries({
  'breaks off': LOST,
  'is a gateway’s error': { ...LOST, status: 504 },
  'is a login page': { ...LOST, status: 200, body: '<html>Sign in</html>' },
  'is empty': { ...LOST, status: 200, body: '{}' },
}))
  test(`an order whose answer ${name} is found, and not sent again`, async (t) => {
    const { sandbox, press, calls } = await openCheckout(t, { secondOrder: 'duplicate' });
    sandbox.fail(fault);
    const { order, isNew } = await press();
    assert.deepEqual([order.id, isNew, calls('orders', 'POST').length], [sandbox.orders()[0].id, true, 1]);
  });

test('an order that never arrived is not placed, and is forgotten once it cannot arrive any more', async (t) => {
  const { sandbox, tokens, press, resume } = await openCheckout(t);
  sandbox.fail(DROPPED);
  assert.deepEqual([await press(), await resume()], [{ kind: 'not-placed' }, { kind: 'not-placed' }]);
  tokens.updateRecord({ order: { ...tokens.readRecord().order, time: Date.now() - ORDER_PATIENCE_MS } });
  assert.deepEqual([await resume(), await resume()], [{ kind: 'not-placed' }, undefined]);
  assert.equal(gistOf(await press()), 'new');
});

test('while ICM cannot be asked, the outcome is unknown in every tab, and a reload finds it out', async (t) => {
  const { sandbox, press, openTab, statuses } = await openCheckout(t, { secondOrder: 'duplicate' });
  const other = await openTab();
  sandbox.fail(LOST);
  sandbox.fail({ resource: 'orders', method: 'GET', status: 403 });
  assert.deepEqual([await press(), await other.press()], [{ kind: 'unknown' }, { kind: 'unknown' }]);
  sandbox.clearFaults();
  assert.deepEqual([gistOf(await (await openTab()).resume()), statuses()], ['new', ['COMPLETED']]);
});

for (const guestOrderList of ['empty', 'refuse'])
  test(`a lost order stays unknown with a guests’ list of "${guestOrderList}", and bars no later one`, async (t) => {
    const { sandbox, checkout, store, press, resume, statuses } = await openCheckout(t, { guestOrderList });
    sandbox.fail(LOST);
    assert.deepEqual([await press(), await resume()], [{ kind: 'unknown' }, { kind: 'unknown' }]);
    await store.add([item('B-200')]);
    await checkout.setAddress(SALEM);
    await checkout.setPayment({ methodId: 'INVOICE' });
    assert.deepEqual([gistOf(await press()), statuses()], ['new', ['COMPLETED', 'COMPLETED']]);
  });

for (const secondOrder of SECOND_ORDERS) {
  test(`an order that is still running is waited for, where a second would get "${secondOrder}"`, async (t) => {
    const network = delayingNetwork();
    const { sandbox, checkout, press, calls, statuses } = await openCheckout(t, { secondOrder, fetch: network.fetch });
    const shown = checkout.purchase;
    await press();
    sandbox.configure({ orderDuration: 150 });
    const running = network.deliver();
    while (!calls('orders', 'POST').length) await new Promise(setImmediate);
    const during = await press(shown, { ...OPTIONS, pauses: [] });
    await running;
    const gists = [during, await press(shown)].map(gistOf).join();
    // On a slow machine, the order may have ended by the first look.
    assert.match(gists, /^(unknown,new|new,placed)$/);
    assert.deepEqual([statuses(), calls('orders', 'POST').length], [['COMPLETED'], 1]);
  });

  if (secondOrder !== 'duplicate')
    test(`a late request that arrives just before the next is recognised by "${secondOrder}"`, async (t) => {
      const network = delayingNetwork();
      const { press, statuses } = await openCheckout(t, {
        secondOrder,
        fetch: async (url, init) => (isOrder(url, init) && (await network.deliver?.()), network.fetch(url, init)),
      });
      assert.deepEqual(
        [gistOf(await press()), gistOf(await press()), statuses()],
        ['not-placed', 'new', ['COMPLETED']],
      );
    });
}

test('an order that arrived late is shown before a new basket is ordered', async (t) => {
  const network = delayingNetwork();
  const { sandbox, checkout, store, press } = await openCheckout(t, { login: PRIVATE, fetch: network.fetch });
  await press();
  await network.deliver();
  await store.add([item('A-100')]);
  await checkout.setPayment({ methodId: 'INVOICE' });
  const { order, isNew } = await press();
  assert.deepEqual([[order.id], isNew], [sandbox.orders().map(({ id }) => id), true]);
});

test('a tab that cannot read the order of its basket does not say that there is none', async (t) => {
  const { sandbox, press, openTab } = await openCheckout(t);
  const other = await openTab();
  await press();
  sandbox.fail({ resource: 'orders', method: 'GET', status: 400 });
  assert.deepEqual(await other.press(), { kind: 'unknown' });
});

for (const approvalStatus of [202, 422])
  for (const requisitionIds of ['basket', 'own'])
    test(`a requisition answered with ${approvalStatus}, with the ${requisitionIds} id, awaits approval`, async (t) => {
      const switches = { login: BUSINESS, approvalAbove: 100, approvalStatus, requisitionIds };
      const { sandbox, checkout, session, press } = await openCheckout(t, switches);
      const shown = checkout.purchase;
      assert.equal(shown.approvers.length, 1);
      const [first, second] = await Promise.all([press(), press()]);
      const [requisition, ...others] = sandbox.requisitions();
      assert.deepEqual([gistOf(first), gistOf(second), others, sandbox.orders()], ['new', 'placed', [], []]);
      assert.deepEqual([first.order.stage, first.order.totals], ['awaiting-approval', shown.totals]);
      const { stage, documentNumber } = await readReceipt(session);
      const isNameless = approvalStatus === 422 && requisitionIds === 'own';
      assert.deepEqual(
        [stage, documentNumber],
        [first.order.stage, isNameless ? undefined : requisition.documentNumber],
      );
    });

test('a requisition whose answer is lost is found', async (t) => {
  const { sandbox, press } = await openCheckout(t, { login: BUSINESS, approvalAbove: 100 });
  sandbox.fail(LOST);
  const { order, isNew } = await press();
  assert.deepEqual([order.stage, isNew, sandbox.requisitions().length], ['awaiting-approval', true, 1]);
});

test('a basket that expires as it is sent for approval is not taken for a requisition', async (t) => {
  const { sandbox, press } = await openCheckout(t, {
    login: BUSINESS,
    approvalAbove: 100,
    fetch: (url, init) => (isOrder(url, init) && sandbox.expireBaskets(), fetch(url, init)),
  });
  assert.deepEqual(await press(), { kind: 'unknown' });
});

test('a cost centre is required, and the approval that it brings is shown first', async (t) => {
  const { sandbox, checkout, press } = await openCheckout(t, { login: BUSINESS, costCenters: 'several' });
  assert.equal((await press()).kind, 'refused');
  const [, outcome] = await Promise.all([checkout.setDetail('costCenter', 'CC-EVENTS'), press()]);
  assert.deepEqual(outcome, { kind: 'changed', terms: ['approval'] });
  await press();
  assert.equal(sandbox.requisitions()[0].costCenter, 'CC-EVENTS');
});
