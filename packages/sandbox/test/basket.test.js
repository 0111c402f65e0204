import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { open } from './helpers.js';

function cents({ value }) {
  assert.match(String(value), /^\d+(\.\d\d?)?$/);
  return Math.round(value * 100);
}

test('every basket adds up, to the cent', async (t) => {
  const { shopper } = await open(t, { shippingCost: 495 });
  const item = fc.tuple(
    fc.constantFrom('A-100', 'B-200', 'BEANS-250', 'BEANS-LOOSE', 'CUP-ESP', 'XSS-1'),
    fc.integer({ min: 1, max: 40 }).map((n) => n / 4),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(item, { minLength: 1, maxLength: 6 }),
      fc.constantFrom('USD', 'EUR'),
      async (items, currency) => {
        const { add, read } = await shopper(`-;cur=${currency}`);
        await add(...items);
        const { data, included } = await read();
        const lines = Object.values(included.lineItems);
        const { itemTotal, shippingTotal, grandTotal } = data.totals;
        for (const mode of ['gross', 'net']) {
          for (const { pricing, quantity } of lines) {
            assert.equal(cents(pricing.price[mode]), Math.round(cents(pricing.singleBasePrice[mode]) * quantity.value));
          }
          assert.equal(
            cents(itemTotal[mode]),
            lines.reduce((sum, { pricing }) => sum + cents(pricing.price[mode]), 0),
          );
          assert.equal(cents(grandTotal[mode]), cents(itemTotal[mode]) + cents(shippingTotal[mode]));
        }
        for (const { gross, net, tax } of [itemTotal, grandTotal, ...lines.map(({ pricing }) => pricing.price)]) {
          assert.deepEqual([cents(gross), gross.currency], [cents(net) + cents(tax), currency]);
        }
      },
    ),
  );
});

test('tiers apply to the whole line', async (t) => {
  const { add, read } = await (await open(t)).shopper();
  const totalAfter = async (quantity) => (
    await add(['BEANS-250', quantity]),
    (await read()).data.totals.grandTotal.gross.value
  );
  assert.deepEqual([await totalAfter(2), await totalAfter(1), await totalAfter(3)], [29, 40.5, 72]);
});

test('adds are merged, adjusted or refused, in the shopper’s language', async (t) => {
  const { sandbox, shopper } = await open(t);
  const { add } = await shopper('-;loc=de_DE');
  const partial = await add(['CUP-ESP', 3], ['MUG', 1], ['SET-BREW', 1], ['E-500', 1], ['NO-PRICE', 1], ['A-100', 0]);
  assert.deepEqual([partial.status, partial.body.data[0].quantity.value], [207, 4]);
  assert.deepEqual(
    partial.body.errors.flatMap(({ paths }) => paths),
    ['$[1]', '$[2]', '$[3]', '$[4]', '$[5]'],
  );
  assert.equal(partial.body.errors[2].causes[0].message, 'Dieses Produkt ist nicht auf Lager.');
  assert.match((await add(['CUP-ESP', 2])).body.infos[0].causes[0].code, /added_to_existing_line_item/);
  sandbox.configure({ addBehaviour: 'refuse' });
  assert.equal((await add(['CUP-ESP', 2])).status, 422);
  sandbox.configure({ addBehaviour: 'new-line' });
  await add(['CUP-ESP', 2]);
  assert.deepEqual(
    sandbox.baskets()[0].lines.map(({ quantity }) => quantity),
    [6, 2],
  );
});

test('the cart page shows the cookie’s basket as text, and nobody else’s', async (t) => {
  const { sandbox, shopper } = await open(t);
  const { add, token } = await shopper();
  await add(['XSS-1', 2]);
  const cart = async (value) =>
    (await fetch(`${sandbox.url}/basket`, { headers: { cookie: `apiToken=${encodeURIComponent(value)}` } })).text();
  const page = await cart(JSON.stringify({ apiToken: token }));
  assert.match(page, /data-sku="XSS-1" data-quantity="2"[^]*Tin &lt;b&gt;[^]*\$26\.74/);
  for (const value of ['{"apiToken":"other"}', '{}', 'null', 'junk'])
    assert.match(await cart(value), /Your cart is empty/);
});

test('an add’s status tells new lines from merged ones, and a plain add has no info', async (t) => {
  const { add } = await (await open(t)).shopper();
  const plain = await add(['A-100', 1]);
  assert.deepEqual([plain.status, plain.body.infos], [201, undefined]);
  assert.equal((await add(['A-100', 1])).status, 200);
  assert.equal((await add(['A-100', 1], ['B-200', 1])).status, 207);
});

test('the published codes name the limit that adjusted a quantity', async (t) => {
  const { call, shopper } = await open(t, { adjustmentCodes: 'published' });
  const { add, token } = await shopper();
  const told = ({ body: { infos } }) =>
    infos?.flatMap(({ code, causes: [cause] }) => [code, cause.code, cause.parameters]);
  for (const [sku, requested, granted, limit] of [
    ['C-300', 4, 3, 'max_item_quantity_exceeded'],
    ['CUP-ESP', 1, 2, 'min_item_quantity_exceeded'],
    ['FILTER-100', 9, 5, 'quantity_updated_insufficient_inventory'],
  ]) {
    const parameters = { requested: String(requested), granted: String(granted) };
    const added = await add([sku, requested]);
    const change = (value) =>
      call(`baskets/current/items/${added.body.data[0].id}`, { method: 'PATCH', token, json: { quantity: { value } } });
    const prefix = 'basket.line_item';
    assert.deepEqual(told(added), [`${prefix}.creation.info`, `${prefix}.add_item_${limit}.info`, parameters]);
    assert.deepEqual(told(await change(requested)), [
      `${prefix}.update.info`,
      `${prefix}.update_item_${limit}.info`,
      parameters,
    ]);
    assert.equal(told(await change(2)), undefined);
  }
});

test('a line keeps the shipping method that its add sent', async (t) => {
  const { sandbox, call, shopper } = await open(t, { multipleShipments: true });
  const { add, read, token } = await shopper();
  const shippingMethod = (await read()).data.commonShippingMethod;
  await add(['A-100', 1]);
  const json = [{ product: 'B-200', quantity: { value: 1 }, shippingMethod }];
  await call('baskets/current/items', { method: 'POST', token, json });
  assert.deepEqual(sandbox.baskets()[0].lines, [
    { sku: 'A-100', quantity: 1, customFields: {} },
    { sku: 'B-200', quantity: 1, customFields: {}, shippingMethod: 'STD_GROUND' },
  ]);
  const { data } = (await call('baskets/current/items', { token })).body;
  assert.deepEqual(
    data.map(({ product }) => product),
    ['A-100', 'B-200'],
  );
});

test('a ship-to address sets the basket’s tax, and that of prices which name it', async (t) => {
  const { sandbox, call } = await open(t);
  sandbox.addCustomer({ login: 'far@example.com', password: 'x', firstName: 'F', lastName: 'R', shipToTaxRate: 0.07 });
  const token = sandbox.tokenFor('far@example.com');
  const { data, included } = (await call('baskets?include=commonShipToAddress', { method: 'POST', token, json: {} }))
    .body;
  const { id, urn } = included.commonShipToAddress[data.commonShipToAddress];
  const json = [{ product: 'A-100', quantity: { value: 1 } }];
  const { price } = (await call('baskets/current/items', { method: 'POST', token, json })).body.data[0].pricing;
  assert.deepEqual([price.net.value, price.gross.value], [72.98, 78.09]);
  const grossAt = async (query) =>
    (await call(`productprices?sku=A-100&customerID=C-far${query}`, { token })).body.data[0].prices.SalePrice[0].gross
      .value;
  assert.deepEqual(
    await Promise.all(['', `&shipToAddress=${id}`, `&shipToAddress=${urn}`].map(grossAt)),
    [79, 78.09, 78.09],
  );
});

test('merges and validations include the basket on request', async (t) => {
  const { call, shopper } = await open(t);
  const [source, { id, token }] = [await shopper(), await shopper()];
  await source.add(['A-100', 2]);
  for (const [action, role, json] of [
    ['merges', 'targetBasket', { sourceBasket: source.id, sourceAuthenticationToken: source.token }],
    ['validations', 'basket', { adjustmentsAllowed: true, scopes: ['Products'] }],
  ]) {
    const path = `baskets/${id}/${action}?include=${role},${role}_lineItems`;
    const { status, body } = await call(path, { method: 'POST', token, json });
    const [line] = body.included[role][id].lineItems;
    assert.deepEqual([status, body.included[`${role}_lineItems`][line].quantity.value], [201, 2]);
  }
});

test('all lines can be removed at once', async (t) => {
  const { call, shopper } = await open(t);
  const { add, read, token } = await shopper();
  await add(['A-100', 1], ['B-200', 1]);
  assert.equal((await call('baskets/current/items', { method: 'DELETE', token })).status, 200);
  assert.deepEqual((await read()).data.lineItems, []);
});
