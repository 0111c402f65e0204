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
