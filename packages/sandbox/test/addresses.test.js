import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUSINESS, causes, ids, JENA, LYON, openShop, PRIVATE, SALEM } from './checkout-helpers.js';

test('a basket’s address is created, assigned, changed and removed, and tax follows it', async (t) => {
  const { sandbox, call, buyer } = await openShop(t);
  const { basket, read, total, token } = await buyer();
  const before = await total();
  const { id, urn, mainDivision, country } = (await basket('POST', '/addresses', SALEM)).body.data;
  assert.deepEqual([mainDivision, country, (await read()).invoiceToAddress], ['Oregon', 'United States', undefined]);

  const { body } = await basket('PATCH', '?include=invoiceToAddress', {
    invoiceToAddress: id,
    commonShipToAddress: urn,
  });
  assert.equal(body.included.invoiceToAddress[urn].city, 'Salem');
  assert.deepEqual([await total(), sandbox.baskets()[0].shippingAddress], [before, SALEM]);

  assert.equal((await basket('PATCH', `/addresses/${id}`, JENA)).body.data.mainDivisionCode, undefined);
  const { gross, net } = (await read()).totals.grandTotal;
  assert.equal(gross.value, Math.round(net.value * 119) / 100);
  const prices = await call(`productprices?sku=A-100&shipToAddress=${urn}`, { token });
  assert.equal(prices.body.data[0].prices.SalePrice[0].gross.value, gross.value);

  assert.deepEqual(ids(await basket('GET', '/addresses')), [id]);
  assert.equal((await basket('DELETE', `/addresses/${id}`)).status, 200);
  assert.deepEqual([await total(), (await read()).commonShipToAddress], [before, undefined]);
  assert.equal((await basket('PATCH', `/addresses/${id}`, LYON)).status, 404);
});

test('a duplicate is refused, and so is an address that breaks its country’s rules', async (t) => {
  const { basket } = await (await openShop(t)).buyer();
  const { id } = (await basket('POST', '/addresses', SALEM)).body.data;
  assert.deepEqual(causes(await basket('POST', '/addresses', { ...SALEM, email: '' })), [
    422,
    'basket.address.create_address_duplicate_address.error',
  ]);
  for (const [wrong, field] of [
    [{ ...SALEM, mainDivisionCode: '' }, 'mainDivisionCode'],
    [{ ...JENA, mainDivisionCode: 'OR' }, 'mainDivisionCode'],
    [{ ...JENA, postalCode: '7743' }, 'postalCode'],
    [{ ...JENA, countryCode: 'JP' }, 'countryCode'],
    [{ ...JENA, city: ' ' }, 'city'],
  ]) {
    const { body } = await basket('POST', '/addresses', wrong);
    assert.deepEqual(body.errors[0].causes[0].paths, [`$.${field}`]);
  }
  assert.equal((await basket('PATCH', `/addresses/${id}`, { postalCode: 'x' })).status, 422);
  assert.equal((await basket('GET', '/addresses')).body.data[0].postalCode, SALEM.postalCode);
});

test('switches choose the form of a new address, what assigns it, and how a refusal comes', async (t) => {
  const { sandbox, buyer } = await openShop(t, { createdAddress: 'list' });
  const { basket } = await buyer();
  const [address] = (await basket('POST', '/addresses', SALEM)).body.data;
  for (const [addressReference, other] of [
    ['urn', 'id'],
    ['id', 'urn'],
  ]) {
    sandbox.configure({ addressReference });
    assert.equal((await basket('PATCH', '', { invoiceToAddress: address[other] })).status, 422);
    assert.equal((await basket('PATCH', '', { invoiceToAddress: address[addressReference] })).status, 200);
  }
  sandbox.configure({ refusedChoiceStatus: 200 });
  const { status, body } = await basket('PATCH', '', { invoiceToAddress: 'none', messageToMerchant: 'Hello' });
  assert.deepEqual([status, body.errors[0].paths], [200, ['$.invoiceToAddress']]);
  assert.deepEqual([body.data.invoiceToAddress, body.data.messageToMerchant], [address.urn, undefined]);
});

for (const [login, kind] of [
  [PRIVATE, 'privatecustomers'],
  [BUSINESS, 'customers'],
]) {
  test(`${kind} keep an address book, whose addresses a basket can take`, async (t) => {
    const { sandbox, buyer } = await openShop(t);
    const { send, basket, read } = await buyer(login);
    const book = `${kind}/-/addresses`;
    assert.equal((await send('GET', book)).body.elements.length, 2);
    assert.equal((await read()).commonShipToAddress, undefined);

    const { mainDivisionCode: mainDivision, ...rest } = SALEM;
    const missing = await send('POST', book, rest);
    assert.deepEqual([missing.status, missing.headers.get('error-missing-attributes')], [400, 'mainDivision']);
    const created = await send('POST', book, { ...rest, mainDivision });
    const again = await send('POST', book, { ...rest, mainDivision });
    assert.deepEqual([created.status, again.status, again.body.uri], [201, 200, created.body.uri]);

    const path = created.body.uri.replace('Demo-Site/-/', '');
    const { body: address } = await send('GET', path);
    assert.deepEqual([address.mainDivision, address.mainDivisionName, address.shipToAddress], ['OR', 'Oregon', true]);
    assert.equal(ids(await basket('GET', '/eligible-addresses')).at(-1), address.id);
    await basket('PATCH', '', { commonShipToAddress: address.urn });
    sandbox.configure({ customerAddresses: 'reference' });
    assert.equal((await send('PUT', path, LYON)).body.shipToAddress, undefined);
    assert.deepEqual(sandbox.baskets()[0].shippingAddress, LYON);

    assert.equal((await send('DELETE', path)).status, 204);
    assert.deepEqual([(await send('GET', path)).status, (await read()).commonShipToAddress], [404, undefined]);
  });
}

test('the first saved address is the preferred one, and a switch puts it into new baskets', async (t) => {
  const { buyer } = await openShop(t, { presetAddresses: true });
  const [person, business] = [await buyer(PRIVATE), await buyer(BUSINESS)];
  const { urn, city } = (await person.send('GET', 'privatecustomers/-')).body.preferredInvoiceToAddress;
  assert.deepEqual([city, (await person.read()).invoiceToAddress], ['Portland', urn]);
  const user = (await business.send('GET', 'customers/-/users/-')).body;
  assert.match(user.preferredShipToAddressUrn, /^urn:address:customer:/);
  assert.equal((await business.read()).commonShipToAddress, user.preferredShipToAddressUrn);
  assert.equal((await business.send('GET', 'privatecustomers/-/addresses/address-1-C-business')).status, 404);
});
