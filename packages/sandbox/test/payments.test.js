import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUSINESS, causes, decide, ids, openShop, PRIVATE, RETURN_URLS } from './checkout-helpers.js';

const DEBIT = { holder: 'Ada Reed', iban: 'DE02120300000000202051', accountType: 'private' };
const UNPROVEN = [422, 'basket.payment.redirect_status_update_failed.error'];

const instrument = (paymentMethod, values) => ({
  paymentMethod,
  parameters: Object.entries(values).map(([name, value]) => ({ name, value })),
});

const methodOf = async ({ basket }, id) =>
  (await basket('GET', '/eligible-payment-methods')).body.data.find((each) => each.id === id);

test('payment costs end at their threshold, and a restriction begins at its amount', async (t) => {
  const ada = await (await openShop(t)).buyer();
  const before = await ada.total();
  await ada.pay('CASH_ON_DELIVERY');
  assert.equal(await ada.total(), before + 5);
  assert.equal((await ada.pay('PREPAYMENT')).status, 201);

  await ada.add('A-100', 3);
  assert.deepEqual(await ada.problems('Payment'), ['payment_not_applicable']);
  assert.equal((await methodOf(ada, 'PREPAYMENT')).restrictions[0].code, 'payment.restriction.MaxOrderAmount');
  await ada.pay('CASH_ON_DELIVERY');
  assert.deepEqual(causes(await ada.pay('PREPAYMENT')), [422, 'payment.restriction.MaxOrderAmount']);
  const { data, included } = (await ada.basket('GET', '?include=payments,payments_paymentMethod')).body;
  assert.deepEqual(
    [data.totals.paymentCostsTotal.gross.value, Object.keys(included.payments_paymentMethod)],
    [0, ['CASH_ON_DELIVERY']],
  );
});

test('an instrument’s parameters are checked, and its removal takes the payment along', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const { basket, pay, read } = await buyer();
  const create = (values) =>
    basket('POST', '/payment-instruments', instrument('DIRECT_DEBIT', { ...DEBIT, ...values }));
  for (const [values, message] of [
    [{ holder: '' }, /Fill in/],
    [{ iban: 'DE02' }, /15 to 34/],
    [{ iban: 'de02120300000000202051' }, /two capitals/],
    [{ iban: 'DE00000000000000000000' }, /bank does not know/],
    [{ accountType: 'other' }, /not valid/],
  ])
    assert.match((await create(values)).body.errors[0].causes[0].message, message);
  assert.equal((await pay('DIRECT_DEBIT')).status, 422);

  const { id } = (await create()).body.data;
  await pay(id);
  const { included } = (await basket('GET', '/eligible-payment-methods?include=paymentInstruments')).body;
  assert.equal(included.paymentInstruments[id].accountIdentifier, '****2051');
  assert.deepEqual(sandbox.baskets()[0].paymentParameters, DEBIT);
  await basket('DELETE', `/payment-instruments/${id}`);
  assert.equal((await read()).payments, undefined);

  const card = await basket('POST', '/payment-instruments', instrument('GIFT_CARD', { cardNumber: '1234' }));
  assert.equal((await pay(card.body.data.id)).status, 422);
});

test('switches choose the methods, the form of constraints and the payment’s id', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const ada = await buyer();
  const constraints = async () => (await methodOf(ada, 'DIRECT_DEBIT')).parameterDefinitions[1].constraints;
  assert.deepEqual(Object.keys(await constraints()), ['required', 'size', 'pattern']);
  assert.match((await constraints()).pattern.regexp, /\\p\{Digit\}/);
  sandbox.configure({ paymentPatterns: 'portable' });
  assert.match(DEBIT.iban, new RegExp((await constraints()).pattern.regexp));
  sandbox.configure({ paymentMethods: 'INVOICE, DIRECT_DEBIT', paymentConstraints: 'array', paymentIds: 'generated' });
  assert.deepEqual((await constraints()).map(Object.keys), [['required'], ['size'], ['pattern']]);
  assert.deepEqual(ids(await ada.basket('GET', '/eligible-payment-methods')), ['INVOICE', 'DIRECT_DEBIT']);
  const { id } = (await ada.pay('INVOICE')).body.data;
  assert.equal((await ada.basket('DELETE', '/payments/open-tender')).status, 404);
  assert.equal((await ada.basket('DELETE', `/payments/${id}`)).status, 200);
});

for (const [login, kind] of [
  [PRIVATE, 'privatecustomers'],
  [BUSINESS, 'customers'],
]) {
  test(`${kind} save payment details for later baskets`, async (t) => {
    const { send, pay, problems } = await (await openShop(t)).buyer(login);
    const save = (values) =>
      send('POST', `${kind}/-/payments`, {
        name: 'DIRECT_DEBIT',
        parameters: Object.entries(values).map(([key, property]) => ({ key, property })),
      });
    assert.match((await save({ ...DEBIT, iban: 'x' })).body, /\{basket\.payment_instrument\.\S+\}/);
    const { uri } = (await save(DEBIT)).body;
    assert.equal((await send('GET', `${kind}/-/payments`)).body.elements[0].uri, uri);
    const path = uri.replace('Demo-Site/-/', '');
    assert.equal((await pay((await send('GET', path)).body.id)).status, 201);
    await send('DELETE', path);
    assert.deepEqual(await problems('Payment'), ['payment_not_applicable']);
  });
}

test('a redirect before the order counts only with the provider’s word, and for its amount', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const ada = await readyBuyer({ method: 'WALLET' });
  const report = (redirect) => ada.basket('PATCH', '/payments/open-tender', { redirect });
  const leave = async () => (await ada.pay('WALLET', RETURN_URLS)).body.data.redirect.redirectUrl;
  assert.deepEqual(causes(await ada.order()), [422, 'basket.validation.basket_not_covered.error']);
  assert.equal((await ada.pay('WALLET', { ...RETURN_URLS, cancelUrl: 'ftp://shop.example/' })).status, 422);

  const first = await leave();
  assert.ok(first.startsWith(sandbox.providerUrl) && sandbox.providerUrl !== sandbox.url);
  assert.ok((await (await fetch(first)).text()).includes(`$${(await ada.total()).toFixed(2)}`));
  const cancelled = await decide(first, 'CANCEL');
  assert.deepEqual(causes(await report({ ...cancelled.redirect, status: 'SUCCESS' })), UNPROVEN);
  assert.equal((await report(cancelled.redirect)).body.data.redirectRequired, true);
  assert.equal((await decide(first, 'SUCCESS')).back.href, cancelled.back.href);

  const { back, redirect } = await decide(await leave(), 'SUCCESS');
  assert.match(back.href, /^https:\/\/shop\.example\/story\?a=b%20c&redirect=success&txn=\w+&signature=\S+#buy$/);
  assert.deepEqual(causes(await report({ status: 'SUCCESS', parameters: [] })), UNPROVEN);
  assert.equal((await report(redirect)).body.data.redirectRequired, false);
  assert.deepEqual(await ada.problems('All'), []);
  sandbox.setPrice('A-100', 99_900);
  assert.deepEqual(await ada.problems('All'), ['basket_not_covered']);
});

test('fast checkout brings the provider’s address', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const { basket, pay, order } = await buyer();
  const { redirect } = await decide((await pay('FAST_WALLET', RETURN_URLS)).body.data.redirect.redirectUrl, 'SUCCESS');
  await basket('PATCH', '/payments/open-tender', { redirect });
  assert.equal((await order()).status, 201);
  assert.equal(sandbox.orders()[0].invoiceAddress.email, 'wallet@example.com');
});
