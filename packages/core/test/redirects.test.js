import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BACK, decide } from './at-provider.js';
import { failureOf } from './helpers.js';
import { item, linesOf, PRIVATE } from './open-browser.js';
import { centsOf, openCheckout, OPTIONS } from './open-checkout.js';

const BEFORE = { payment: { methodId: 'WALLET' } };
const AFTER = { payment: { methodId: 'CARD_REDIRECT' } };

const gistOf = ({ kind, isNew }) => (isNew ? 'new' : kind);
const lost = (method, resource) => ({ method, resource, mode: 'lose-answer', times: 1 });

/** Adds the shopper's way back, which loads the page anew. */
async function openTrip(t, switches) {
  const opened = await openCheckout(t, switches);
  const comeBack = async (answer) => (await opened.openTab()).resume(answer);
  return { ...opened, comeBack, pay: async ({ url }) => comeBack(await decide(url, 'SUCCESS')) };
}

for (const switches of [
  BEFORE,
  { ...BEFORE, login: PRIVATE, paymentIds: 'generated' },
  AFTER,
  { ...AFTER, returnUrls: 'order', continueRolledBack: 422, login: PRIVATE },
  { ...AFTER, providerNotifies: true, continueRolledBack: 200 },
])
  test(`cancel, failure and Back restore the basket, and paying orders once: ${JSON.stringify(switches)}`, async (t) => {
    const { sandbox, checkout, openTab, comeBack } = await openTrip(t, switches);
    const leave = async () => (await (await openTab()).press()).url;
    for (const [outcome, kind] of [
      ['CANCEL', 'cancelled'],
      ['FAILURE', 'payment-failed'],
      [undefined, 'cancelled'],
    ]) {
      const url = await leave();
      assert.ok(url.startsWith(sandbox.providerUrl));
      const answer = outcome ? await decide(url, outcome) : BACK;
      assert.deepEqual([(await comeBack(answer)).kind, (await comeBack(answer)).kind], [kind, kind]);
      assert.deepEqual([await comeBack(), sandbox.orders()], [undefined, []]);
    }
    const answer = await decide(await leave(), 'SUCCESS');
    assert.deepEqual([gistOf(await comeBack(answer)), gistOf(await comeBack(answer))], ['new', 'placed']);
    assert.deepEqual(
      sandbox.orders().map(({ status, total }) => [status, total]),
      [['COMPLETED', centsOf(checkout.purchase)]],
    );
  });

for (const providerNotifies of [false, true])
  test(`a second redirect is followed, ${providerNotifies ? 'with' : 'without'} a notification`, async (t) => {
    const { press, pay, statuses } = await openTrip(t, { ...AFTER, secondRedirect: true, providerNotifies });
    const second = await pay(await press());
    assert.deepEqual([second.kind, gistOf(await pay(second)), statuses()], ['redirect', 'new', ['COMPLETED']]);
  });

test('Back after a payment that ICM has heard of shows the order', async (t) => {
  const { press, comeBack, statuses } = await openTrip(t, { ...AFTER, providerNotifies: true });
  await decide((await press()).url, 'SUCCESS');
  assert.deepEqual([gistOf(await comeBack(BACK)), statuses()], ['new', ['COMPLETED']]);
});

test('another tab finds the order unpaid, leaves it be, and can lead to the provider', async (t) => {
  const { press, openTab, pay, statuses } = await openTrip(t, AFTER);
  const other = await openTab();
  const { url } = await press();
  const [pressed, looked] = [await other.press(), await other.resume()];
  assert.deepEqual([pressed.kind, looked.kind, statuses()], ['unpaid', 'unpaid', ['STOPPED']]);
  assert.deepEqual(await other.checkout.continuePayment(looked.order, OPTIONS), { kind: 'redirect', url });
  assert.equal(gistOf(await pay({ url })), 'new');
  assert.equal(gistOf(await other.checkout.continuePayment(looked.order, OPTIONS)), 'placed');
});

test('an order that ICM has rolled back meanwhile gives the basket back', async (t) => {
  const { sandbox, store, press, resume } = await openTrip(t, AFTER);
  await press();
  sandbox.rollBackOrder(sandbox.orders()[0].id);
  assert.deepEqual([(await resume()).kind, store.basket.count], ['rolled-back', 1]);
});

test('an order is new once, though another is placed between its returns', async (t) => {
  const { checkout, store, press, comeBack } = await openTrip(t, { ...AFTER, login: PRIVATE });
  async function orderAnother() {
    await store.add([item('B-200')]);
    await checkout.setPayment({ methodId: 'INVOICE' });
    return press();
  }
  const answer = await decide((await press()).url, 'SUCCESS');
  const outcomes = [await orderAnother(), await comeBack(answer), await orderAnother(), await comeBack(answer)];
  assert.deepEqual(outcomes.map(gistOf), ['new', 'new', 'new', 'placed']);
});

test('a cancellation does not hide the order that its basket has become since', async (t) => {
  const { press, comeBack, checkout } = await openTrip(t, { ...AFTER, providerNotifies: true });
  const cancellation = await decide((await press()).url, 'CANCEL');
  await checkout.store.refresh();
  assert.equal((await press()).kind, 'redirect');
  assert.equal((await comeBack(cancellation)).kind, 'unpaid');
});

test('a customer whose session ended at the provider gets their order by signing in', async (t) => {
  const { sandbox, press, comeBack, signIn } = await openTrip(t, { ...AFTER, login: PRIVATE });
  const answer = await decide((await press()).url, 'SUCCESS');
  sandbox.expireTokens();
  assert.equal((await comeBack(answer)).kind, 'unknown');
  await signIn(PRIVATE);
  assert.equal(gistOf(await comeBack(answer)), 'new');
});

for (const [switches, kind, left] of [
  [BEFORE, 'payment-failed', []],
  [AFTER, 'unpaid', ['STOPPED']],
])
  test(`a success that ICM does not believe is ${kind}`, async (t) => {
    const { press, comeBack, statuses } = await openTrip(t, switches);
    const answer = await decide((await press()).url, 'SUCCESS');
    assert.deepEqual([(await comeBack({ ...answer, parameters: [] })).kind, statuses()], [kind, left]);
  });

for (const cents of [9900, 900])
  test(`a price that becomes ${cents} cents during the trip is shown before anything is ordered`, async (t) => {
    const { sandbox, press, pay, statuses } = await openTrip(t, BEFORE);
    const leaving = await press();
    sandbox.setPrice('A-100', cents);
    assert.deepEqual([await pay(leaving), statuses()], [{ kind: 'changed', terms: ['total'] }, []]);
  });

test('a provider’s answer is not given to a later basket', async (t) => {
  const { checkout, store, tokens, press, pay, calls } = await openTrip(t, { ...BEFORE, login: PRIVATE });
  const leaving = await press();
  const { order: confirming } = tokens.readRecord();
  await checkout.setPayment({ methodId: 'INVOICE' });
  const { order } = await press();
  await store.add([item('B-200')]);
  // As if the storefront had ordered it.
  tokens.updateRecord({ order: confirming });
  assert.deepEqual([(await pay(leaving)).order.id, calls('baskets/.*/payments/.*', 'PATCH')], [order.id, []]);
});

test('storage holds no address during the trip', async (t) => {
  const { tokens, press } = await openTrip(t, BEFORE);
  await press();
  assert.equal(tokens.readRecord().order.stage, 'confirming');
  assert.doesNotMatch(JSON.stringify(tokens.readRecord()), /Salem|Reed|ada@/);
});

test('without a return address, the error names the option', async (t) => {
  const before = await openTrip(t, BEFORE);
  assert.match((await failureOf(before.press(undefined, {}))).message, /returnUrl/);
  assert.match((await (await openTrip(t, AFTER)).press(undefined, {})).error.message, /returnUrl/);
});

test('lost answers on the way to a confirmation, and from it to the order, make one order', async (t) => {
  const { sandbox, press, comeBack, statuses } = await openTrip(t, BEFORE);
  sandbox.fail(lost('PUT', 'baskets/*/payments'));
  await failureOf(press());
  const answer = await decide((await press()).url, 'SUCCESS');
  sandbox.fail({ ...lost('PATCH', 'baskets/*/payments'), mode: 'drop' });
  assert.equal((await failureOf(comeBack(answer))).code, 'unreachable');
  sandbox.fail(lost('PATCH', 'baskets/*/payments'));
  sandbox.fail(lost('POST', 'orders'));
  assert.deepEqual([gistOf(await comeBack(answer)), statuses()], ['new', ['COMPLETED']]);
});

for (const stoppedOrdersInList of ['whole', 'bare'])
  test(`lost answers at each step of a payment make one order, listed ${stoppedOrdersInList}`, async (t) => {
    const { sandbox, checkout, press, comeBack, statuses } = await openTrip(t, { ...AFTER, stoppedOrdersInList });
    sandbox.fail(lost('POST', 'orders'));
    sandbox.fail(lost('PATCH', 'orders'));
    const { kind, order, error } = await press();
    assert.deepEqual([kind, error.code], ['unpaid', 'unreachable']);
    const answer = await decide((await checkout.continuePayment(order, OPTIONS)).url, 'SUCCESS');
    sandbox.fail({ ...lost('PATCH', 'orders'), mode: 'drop' });
    assert.deepEqual(await comeBack(answer), { kind: 'unknown' });
    sandbox.fail(lost('PATCH', 'orders'));
    assert.deepEqual([gistOf(await comeBack(answer)), statuses()], ['new', ['COMPLETED']]);
  });

test('a lost order that the list hides is unknown', async (t) => {
  const { sandbox, press } = await openTrip(t, { ...AFTER, stoppedOrdersInList: 'hidden' });
  sandbox.fail(lost('POST', 'orders'));
  assert.deepEqual(await press(), { kind: 'unknown' });
});

test('a cancellation that does not arrive leaves the order unpaid, and one whose answer is lost counts', async (t) => {
  const { sandbox, press, comeBack, statuses } = await openTrip(t, AFTER);
  await press();
  sandbox.fail({ ...lost('PATCH', 'orders'), mode: 'drop' });
  assert.equal((await comeBack(BACK)).kind, 'unpaid');
  sandbox.fail(lost('PATCH', 'orders'));
  assert.deepEqual([(await comeBack(BACK)).kind, statuses()], ['cancelled', ['ROLLED_BACK']]);
});

for (const login of [undefined, PRIVATE])
  test(`what ${login ?? 'a guest'} adds while an order waits for its payment joins the restored basket`, async (t) => {
    const { press, openTab } = await openTrip(t, { ...AFTER, login });
    await press();
    const { store, resume } = await openTab();
    await store.add([item('B-200')]);
    assert.equal((await resume(BACK)).kind, 'cancelled');
    await store.whenIdle();
    assert.deepEqual(linesOf(store), ['1 A-100', '1 B-200']);
  });
