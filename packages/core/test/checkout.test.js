import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import {
  AddressBook,
  addressInputOf,
  deliveryRange,
  listCountries,
  listRegions,
  messagesOf,
  tidyParameter,
} from '@icm-elements/core';
import { failureOf, openShop, usd } from './helpers.js';
import { BUSINESS, item, PRIVATE } from './open-browser.js';
import { centsOf, DEBIT, JENA, LYON, openCheckout, SALEM } from './open-checkout.js';

const ids = (list) => list.map(({ id }) => id);
const citiesOf = ({ invoiceAddress, shippingAddress }) => [invoiceAddress?.city, shippingAddress?.city];
const methodOf = ({ choices }, methodId) => choices.paymentMethods.find(({ id }) => id === methodId);

test('countries and regions come by name, and an unknown country has none', async (t) => {
  const { shop } = await openShop(t);
  const codes = async (places) => (await places).map(({ code }) => code);
  assert.deepEqual(await codes(listCountries(shop)), ['CA', 'FR', 'DE', 'CH', 'GB', 'US']);
  assert.deepEqual(await codes(listRegions(shop, 'US')), ['CA', 'NY', 'OR']);
  assert.deepEqual(await codes(listRegions(shop, 'XX')), []);
});

for (const [login, taxMode, city] of [
  [undefined, 'gross', 'Salem'],
  [PRIVATE, 'gross', 'Portland'],
  [BUSINESS, 'net', 'Portland'],
]) {
  test(`${login ?? 'a guest'} orders to ${city}, and sees ${taxMode} prices`, async (t) => {
    const { sandbox, checkout, store, press } = await openCheckout(t, { login });
    const shown = checkout.purchase;
    const { kind, order, isNew } = await press();
    const [made, ...others] = sandbox.orders();
    assert.deepEqual([kind, isNew, order.stage, others], ['placed', true, 'placed', []]);
    assert.deepEqual([made.total, made.documentNumber], [centsOf(shown), order.documentNumber]);
    assert.deepEqual([...citiesOf(made), ...citiesOf(order)], [city, city, city, city]);
    assert.deepEqual([order.taxMode, order.totals], [taxMode, shown.totals]);
    assert.equal(store.basket, undefined);
  });
}

for (const login of [PRIVATE, BUSINESS])
  test(`${login} starts with their preferred address, though ICM lists another first`, async (t) => {
    async function reversing(url, init) {
      const response = await fetch(url, init);
      if (!url.endsWith('/eligible-addresses')) return response;
      return Response.json({ data: (await response.json()).data.reverse() });
    }
    const { checkout } = await openCheckout(t, { login, fetch: reversing });
    assert.deepEqual(
      [checkout.choices.addresses[0].city, ...citiesOf(checkout.purchase)],
      ['Jena', 'Portland', 'Portland'],
    );
  });

const OTHER_READINGS = [
  {},
  {
    createdAddress: 'list',
    addressReference: 'id',
    refusedChoiceStatus: 200,
    buckets: 'none',
    orderReference: 'externalOrderReference',
    desiredDeliveryDate: 'basket',
    presetShippingMethod: false,
    paymentIds: 'generated',
    orderTotals: 'basket',
    uncalculatedBaskets: true,
  },
  {
    addressReference: 'urn',
    customerAddresses: 'reference',
    buckets: 'stable',
    orderReference: 'customerOrderID',
    unservedShippingMethod: 'drop',
    validationScopes: 'string',
    paymentConstraints: 'array',
    newOrderStatus: 'PENDING',
    presetAddresses: true,
    acceleration: true,
  },
  { addressReference: 'id', rotateTokens: true, shuffle: true, termsAndConditions: false },
];

for (const switches of OTHER_READINGS)
  for (const login of [undefined, PRIVATE])
    test(`every choice of ${login ?? 'a guest'} reaches the order, with ${JSON.stringify(switches)}`, async (t) => {
      const offered = { messageToMerchant: true, desiredDeliveryDate: 'shipping' };
      const { sandbox, checkout, store, press } = await openCheckout(t, { login, ...offered, ...switches });
      const { asksForTerms, takesMessage, delivery } = checkout.choices;
      assert.deepEqual([asksForTerms, takesMessage], [switches.termsAndConditions ?? true, true]);
      const date = deliveryRange(delivery).first;
      await checkout.setAddress(JENA, ['shippingAddress']);
      await checkout.setShippingMethod('BIKE_COURIER');
      await checkout.setAddress(LYON, ['shippingAddress']);
      assert.deepEqual(ids(checkout.choices.shippingMethods), ['STD_GROUND']);
      await checkout.setPayment();
      assert.equal(checkout.purchase.payment, undefined);
      await checkout.setPayment(DEBIT);
      await checkout.setDetail('reference', 'PO 7');
      await checkout.setDetail('message', 'Ring twice');
      await checkout.setDetail('deliveryDate', date);
      await checkout.setDetail('taxId', 'DE1');
      await checkout.setDetail('taxId', 'DE2');
      await store.add([item('B-200')]);
      await store.addCode('SAVE5');
      const shown = checkout.purchase;
      const { order } = await press();
      const [made] = sandbox.orders();
      assert.deepEqual(citiesOf(made), [login ? 'Portland' : 'Salem', 'Lyon']);
      assert.deepEqual(
        [made.shippingMethod, made.paymentParameters, made.reference, made.messageToMerchant],
        ['STD_GROUND', DEBIT.parameters, 'PO 7', 'Ring twice'],
      );
      assert.deepEqual(made.attributes, { desiredDeliveryDate: date, taxationID: 'DE2' });
      assert.deepEqual(
        made.lines.map(({ desiredDelivery }) => desiredDelivery),
        [date, date],
      );
      assert.ok(shown.totals.discount.value > 0);
      assert.deepEqual([order.totals, order.stage], [shown.totals, 'placed']);
    });

test('an empty text clears a detail', async (t) => {
  const { checkout } = await openCheckout(t, { messageToMerchant: true, desiredDeliveryDate: 'shipping' });
  const deliveryDate = deliveryRange(checkout.choices.delivery).first;
  for (const [name, text] of Object.entries({ reference: 'PO 7', message: 'Hello', taxId: 'DE1', deliveryDate })) {
    await checkout.setDetail(name, text);
    assert.equal(checkout.purchase[name], text);
    await checkout.setDetail(name, '');
    assert.equal(checkout.purchase[name], undefined);
  }
});

test('a guest can split, join and retype their addresses, though ICM refuses duplicates', async (t) => {
  const { checkout } = await openCheckout(t);
  const withoutEmail = { ...SALEM, email: undefined };
  for (const [address, roles, cities] of [
    [JENA, ['shippingAddress'], ['Salem', 'Jena']],
    [withoutEmail, ['shippingAddress'], ['Salem', 'Salem']],
    [{ ...SALEM, email: 'reed@example.com' }, ['invoiceAddress'], ['Salem', 'Salem']],
    [LYON, ['invoiceAddress'], ['Lyon', 'Salem']],
    [{ ...JENA, phone: '0123' }, undefined, ['Jena', 'Jena']],
    [SALEM, undefined, ['Salem', 'Salem']],
  ]) {
    await checkout.setAddress(address, roles);
    const { invoiceAddress } = checkout.purchase;
    assert.deepEqual(citiesOf(checkout.purchase), cities);
    if (roles?.[0] !== 'shippingAddress')
      assert.deepEqual([invoiceAddress.email, invoiceAddress.phone], [address.email, address.phone]);
  }
});

test('a customer chooses a saved address, and a typed one leaves their address book alone', async (t) => {
  const { checkout, openTab } = await openCheckout(t, { login: PRIVATE });
  const saved = checkout.choices.addresses;
  await checkout.setAddress(saved[1], ['shippingAddress']);
  assert.deepEqual(citiesOf(checkout.purchase), ['Portland', 'Jena']);
  await checkout.setAddress(LYON);
  assert.deepEqual(citiesOf(checkout.purchase), ['Lyon', 'Lyon']);
  assert.deepEqual((await openTab()).checkout.choices.addresses, saved);
});

test('a typed address that the customer has saved is that one, also with another phone number', async (t) => {
  const { checkout } = await openCheckout(t, { login: PRIVATE });
  const [, saved] = checkout.choices.addresses;
  const typed = addressInputOf(saved);
  await checkout.setAddress({ ...typed, email: 'ada@example.com', phone: '0123' });
  assert.equal(checkout.purchase.shippingAddress.urn, saved.urn);
  await checkout.setAddress({ ...typed, line2: 'Back yard' });
  assert.equal(checkout.purchase.shippingAddress.line2, 'Back yard');
});

test('a saved address that was changed since it was listed must be seen before it is ordered to', async (t) => {
  const { checkout, openTab, press, sandbox } = await openCheckout(t, { login: PRIVATE });
  const [shown, [, listed]] = [checkout.purchase, checkout.choices.addresses];
  await new AddressBook((await openTab()).session).update(listed.id, { ...listed, line1: 'Neuer Weg 9' });
  await checkout.setAddress(listed, ['invoiceAddress']);
  assert.deepEqual([await press(shown), sandbox.orders()], [{ kind: 'changed', terms: ['invoiceAddress'] }, []]);
  assert.equal(checkout.choices.addresses[1].line1, 'Neuer Weg 9');
});

test('a saved address that was deleted since it was listed is refused, and then no longer offered', async (t) => {
  const { checkout, openTab } = await openCheckout(t, { login: PRIVATE });
  const [kept, listed] = checkout.choices.addresses;
  await new AddressBook((await openTab()).session).remove(listed.id);
  assert.equal((await failureOf(checkout.setAddress(listed))).code, 'refused');
  assert.deepEqual(checkout.choices.addresses, [kept]);
});

test('an address that another tab has replaced is written again', async (t) => {
  const { checkout, openTab, press, sandbox } = await openCheckout(t);
  const shown = checkout.purchase;
  await (await openTab()).checkout.setAddress({ ...SALEM, line1: '9 Oak St' });
  await checkout.setAddress(SALEM);
  await press(shown);
  assert.equal(sandbox.orders()[0].shippingAddress.addressLine1, SALEM.line1);
});

test('shipping methods come with their cost and time', async (t) => {
  const { checkout } = await openCheckout(t);
  const express = checkout.choices.shippingMethods.find(({ id }) => id === 'EXPRESS');
  await checkout.setShippingMethod('EXPRESS');
  assert.deepEqual(checkout.purchase.totals.shipping, express.cost);
  assert.ok(express.minDays >= 1 && express.maxDays >= express.minDays);
});

test('payment methods say what they need, cost and rule out', async (t) => {
  const { checkout, store } = await openCheckout(t);
  assert.deepEqual(
    checkout.choices.paymentMethods.map(({ id, support, redirect }) => [id, support, redirect].join(' ').trim()).sort(),
    [
      'CARD_HOSTED adapter',
      'CARD_REDIRECT built-in after',
      'CASH_ON_DELIVERY built-in',
      'DIRECT_DEBIT built-in',
      'FAST_WALLET none',
      'GIFT_CARD none',
      'INVOICE built-in',
      'PREPAYMENT built-in',
      'WALLET built-in before',
    ],
  );
  await checkout.setPayment({ methodId: 'CASH_ON_DELIVERY' });
  assert.deepEqual(methodOf(checkout, 'CASH_ON_DELIVERY').cost, checkout.purchase.totals.paymentCosts);
  await store.add([item('A-100', 3)]);
  assert.equal(checkout.isStale, true);
  await checkout.load();
  assert.deepEqual([methodOf(checkout, 'CASH_ON_DELIVERY').cost, checkout.isStale], [undefined, false]);
  assert.deepEqual(checkout.purchase.totals.paymentCosts ?? usd(0), usd(0));
  const { isRestricted, restrictions } = methodOf(checkout, 'PREPAYMENT');
  assert.deepEqual([isRestricted, restrictions.length], [true, 1]);
});

test('an account number may be typed in groups', async (t) => {
  const iban = methodOf((await openCheckout(t)).checkout, 'DIRECT_DEBIT').parameters.find(
    ({ name }) => name === 'iban',
  );
  assert.equal(tidyParameter(iban, ' de02 1203 0000 0000 2020 51'), DEBIT.parameters.iban);
});

for (const [payment, stage] of [
  [{ methodId: 'CASH_ON_DELIVERY' }, 'placed'],
  [{ methodId: 'PREPAYMENT' }, 'awaiting-payment'],
  [{ methodId: 'CARD_HOSTED', parameters: { token: 'tok-1' } }, 'placed'],
])
  test(`an order paid by ${payment.methodId} is ${stage}`, async (t) => {
    const { sandbox, checkout, press } = await openCheckout(t, { payment });
    const total = centsOf(checkout.purchase);
    const { order } = await press();
    assert.deepEqual([order.stage, order.payment.methodId], [stage, payment.methodId]);
    assert.equal(sandbox.orders()[0].total, total);
  });

test('payment details are replaced when typed again, and can be chosen again', async (t) => {
  const { checkout } = await openCheckout(t, { payment: DEBIT });
  await checkout.setPayment(DEBIT);
  await checkout.setPayment({ methodId: 'INVOICE' });
  const [instrument, ...others] = methodOf(checkout, 'DIRECT_DEBIT').instruments;
  await checkout.setPayment({ methodId: 'DIRECT_DEBIT', instrumentId: instrument.id });
  assert.deepEqual([checkout.purchase.payment.account, others], [instrument.label, []]);
});

const { iban, holder } = DEBIT.parameters;
const echo = { code: 'bad', message: `${iban} is unknown.`, parameters: { holder }, paths: ['$.parameters[1]'] };
for (const [name, fault] of Object.entries({
  'a refusal': { status: 422, body: JSON.stringify({ errors: [{ ...echo, causes: [echo] }] }) },
  'a text': { status: 400, body: `Bad account ${iban} of ${holder}` },
  'a failure': { status: 500, body: JSON.stringify({ errors: [echo] }) },
}))
  test(`no error holds a payment value that ICM repeats in ${name}`, async (t) => {
    const { sandbox, checkout, tokens } = await openCheckout(t);
    for (const resource of ['baskets/*/payment-instruments', 'baskets/*/payments']) {
      sandbox.fail({ resource, times: 1, ...fault });
      const error = await failureOf(checkout.setPayment(DEBIT));
      assert.equal(error.status, fault.status);
      assert.doesNotMatch(inspect([error, tokens.readRecord()], { depth: null }), new RegExp(`${iban}|${holder}`));
      if (fault.status === 422) assert.deepEqual(messagesOf(error.feedback), ['… is unknown.']);
    }
  });

const REFUSED_EDITS = {
  payment: [
    (checkout) =>
      checkout.setPayment({ ...DEBIT, parameters: { ...DEBIT.parameters, iban: 'DE00000000000000000000' } }),
    (checkout) => checkout.setPayment(DEBIT),
  ],
  shippingMethod: [
    (checkout) => checkout.setShippingMethod('BIKE_COURIER'),
    (checkout) => checkout.setShippingMethod('STD_GROUND'),
  ],
  shippingAddress: [
    (checkout) => checkout.setAddress({ ...JENA, postalCode: '1' }, ['shippingAddress']),
    (checkout) => checkout.setAddress(JENA, ['shippingAddress']),
  ],
};
for (const refusedChoiceStatus of [422, 200])
  test(`nothing is ordered after a choice was refused with ${refusedChoiceStatus}, until it is made again`, async (t) => {
    const { checkout, press, calls } = await openCheckout(t, { refusedChoiceStatus });
    for (const [term, [refused, mended]] of Object.entries(REFUSED_EDITS)) {
      const [error, outcome] = await Promise.all([failureOf(refused(checkout)), press()]);
      assert.deepEqual([error.code, messagesOf(error.feedback).length], ['refused', 1]);
      assert.deepEqual([outcome, checkout.isUnsaved(term)], [{ kind: 'unsaved', terms: [term] }, true]);
      await mended(checkout);
    }
    assert.deepEqual(calls('orders', 'POST'), []);
    assert.equal((await press()).kind, 'placed');
  });

test('an edit whose answer is lost counts if ICM has made it, and bars the order if not', async (t) => {
  const { sandbox, checkout, press } = await openCheckout(t);
  for (const [method, edit, term] of [
    ['POST', () => checkout.setAddress(JENA, ['shippingAddress']), 'shippingAddress'],
    ['PATCH', () => checkout.setAddress({ ...JENA, line1: '2 Ash St' }, ['shippingAddress']), 'shippingAddress'],
    ['PATCH', () => checkout.setShippingMethod('EXPRESS'), 'shippingMethod'],
    ['PUT', () => checkout.setPayment(DEBIT), 'payment'],
    ['PATCH', () => checkout.setDetail('reference', 'PO 7'), 'reference'],
  ]) {
    sandbox.fail({ resource: 'baskets', method, mode: 'drop', times: 1 });
    assert.equal((await failureOf(edit())).code, 'unreachable');
    assert.deepEqual(await press(), { kind: 'unsaved', terms: [term] });
    sandbox.fail({ resource: 'baskets', method, mode: 'lose-answer', times: 1 });
    await edit();
  }
  await press();
  const [{ shippingAddress, shippingMethod, paymentMethod, reference }] = sandbox.orders();
  assert.deepEqual(
    [shippingAddress.addressLine1, shippingMethod, paymentMethod, reference],
    ['2 Ash St', 'EXPRESS', 'DIRECT_DEBIT', 'PO 7'],
  );
});

test('a sign-in midway keeps the basket, and nothing of the guest’s choices bars the order', async (t) => {
  const { sandbox, checkout, signIn, press } = await openCheckout(t);
  await failureOf(checkout.setShippingMethod('BIKE_COURIER'));
  await signIn(PRIVATE);
  assert.equal(checkout.choices, undefined);
  await checkout.load();
  await checkout.setPayment({ methodId: 'INVOICE' });
  await press();
  assert.deepEqual(
    sandbox.orders().map(({ owner, lines }) => [owner, lines[0].sku]),
    [[PRIVATE, 'A-100']],
  );
});
