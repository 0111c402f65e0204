import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openShop, SALEM } from './checkout-helpers.js';

test('each scope reports what it lacks, and names itself as an array or a string', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const { basket, problems, moveTo, pay } = await buyer();
  assert.deepEqual(await problems('Products', 'Value', 'Promotion', 'Shipping', 'CostCenter'), []);
  assert.deepEqual(await problems('InvoiceAddress'), ['invoice_to_address_missing']);
  assert.deepEqual(await problems('All'), [
    'invoice_to_address_missing',
    'common_ship_to_address_missing',
    'payment_missing',
  ]);
  const scopes = async () =>
    (await basket('POST', '/validations', { scopes: ['ShippingAddress'] })).body.data.results.errors[0].parameters
      .scopes;
  assert.deepEqual(await scopes(), ['Addresses', 'ShippingAddress']);
  sandbox.configure({ validationScopes: 'string' });
  assert.equal(await scopes(), 'Addresses,ShippingAddress');

  await pay('INVOICE');
  await moveTo({ ...SALEM, email: '' });
  assert.deepEqual(await problems('All'), ['invoice_to_address_invalid']);
  for (const [switches, problem] of [
    [{ minOrderValue: 50_000 }, 'min'],
    [{ minOrderValue: 0, maxOrderValue: 100 }, 'max'],
  ]) {
    sandbox.configure(switches);
    assert.deepEqual(await problems('Value'), [`${problem}_value_exceeded`]);
  }
  await basket('DELETE', '/items');
  assert.deepEqual(await problems('Products'), ['empty_basket']);
});

test('a basket takes a reference, a message and attributes', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const { basket } = await buyer();
  const patch = async (changes) => (await basket('PATCH', '', changes)).body.data;
  assert.equal((await patch({ externalOrderReference: 'PO-1', messageToMerchant: 'Gate 2' })).customerOrderID, 'PO-1');
  assert.equal((await basket('PATCH', '', { customerOrderID: 'x'.repeat(36) })).status, 422);
  sandbox.configure({ orderReference: 'externalOrderReference' });
  const old = await patch({ customerOrderID: 'PO-2', messageToMerchant: null });
  assert.deepEqual(
    [old.externalOrderReference, old.customerOrderID, old.messageToMerchant],
    ['PO-1', undefined, undefined],
  );

  const attribute = { name: 'taxationID', type: 'String', value: 'DE1' };
  assert.equal((await basket('POST', '/attributes', attribute)).status, 201);
  assert.equal((await basket('POST', '/attributes', attribute)).status, 422);
  await basket('PATCH', '/attributes/taxationID', { ...attribute, value: 'DE2' });
  assert.deepEqual(sandbox.baskets()[0].attributes, { taxationID: 'DE2' });
  await basket('DELETE', '/attributes/taxationID');
  assert.equal((await basket('DELETE', '/attributes/taxationID')).status, 404);
});

test('a delivery date goes on any line, and must be a day of delivery', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  const { basket, add, problems } = await buyer();
  const [{ id }] = (await add('FIXED-1')).body.data;
  const inDays = (days) => new Date(Date.now() + days * 86_400_000);
  const nextWeek = [7, 8, 9, 10, 11, 12, 13].map(inDays);
  const problemsOn = async (date) => {
    await basket('PATCH', `/items/${id}`, { desiredDelivery: date?.toISOString().slice(0, 10) ?? '' });
    return (await problems('Shipping')).length;
  };
  const [saturday, monday] = [6, 1].map((day) => nextWeek.find((date) => date.getUTCDay() === day));
  assert.deepEqual([await problemsOn(monday), await problemsOn(saturday)], [0, 1]);
  sandbox.configure({ weekendDelivery: true });
  assert.deepEqual([await problemsOn(saturday), await problemsOn(inDays(0)), await problemsOn(inDays(99))], [0, 1, 1]);
  assert.equal(await problemsOn(undefined), 0);
});

test('the configuration offers what the switches say', async (t) => {
  const { sandbox, call } = await openShop(t);
  const offers = async () => {
    const { basket, shipping, services } = (await call('configurations')).body.data;
    const approval = services.OrderApprovalServiceDefinition.runnable;
    return [
      basket.termsAndConditions,
      shipping.messageToMerchant,
      shipping.desiredDeliveryDate,
      basket.desiredDeliveryDate,
      basket.minTotalValue?.[0].value,
      approval,
    ];
  };
  assert.deepEqual(await offers(), [true, false, false, undefined, undefined, 'false']);
  sandbox.configure({
    termsAndConditions: false,
    messageToMerchant: true,
    desiredDeliveryDate: 'basket',
    minOrderValue: 1000,
    approvalAbove: 1,
  });
  assert.deepEqual(await offers(), [false, true, undefined, true, 10, 'true']);
});
