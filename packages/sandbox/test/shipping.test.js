import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ids, JENA, LYON, openShop } from './checkout-helpers.js';

test('methods follow the address, and only a bucket’s have costs and times', async (t) => {
  const { basket, moveTo, read, total } = await (await openShop(t, { shippingCost: 499 })).buyer();
  const [stale] = (await read()).buckets;
  assert.deepEqual(ids(await basket('GET', '/eligible-shipping-methods')), ['STD_GROUND']);
  assert.equal((await basket('PATCH', '', { commonShippingMethod: 'EXPRESS' })).status, 422);

  const [bucket] = (await moveTo(JENA)).body.data.buckets;
  const { data } = (await basket('GET', `/buckets/${bucket}/eligible-shipping-methods`)).body;
  assert.deepEqual(
    data.map(({ id, shippingCosts, deliveryTimeMax }) => [id, shippingCosts.gross.value, deliveryTimeMax]),
    [
      ['STD_GROUND', 4.99, 'P5D'],
      ['EXPRESS', 12, 'P2D'],
      ['BIKE_COURIER', 6.5, 'P1D'],
    ],
  );
  assert.equal((await basket('GET', '/eligible-shipping-methods')).body.data[1].shippingCosts, undefined);
  assert.equal((await basket('GET', `/buckets/${stale}/eligible-shipping-methods`)).status, 404);

  const before = await total();
  await basket('PATCH', '', { commonShippingMethod: 'EXPRESS' });
  assert.equal(((await total()) - before).toFixed(2), '7.01');
});

test('a method that no longer serves makes the basket invalid, or is dropped', async (t) => {
  const { sandbox, buyer } = await openShop(t, { presetShippingMethod: false, buckets: 'none' });
  const { basket, moveTo, read, problems } = await buyer();
  assert.deepEqual(
    [await problems('Shipping'), (await read()).buckets],
    [['common_shipping_method_missing'], undefined],
  );
  await moveTo(JENA);
  await basket('PATCH', '', { commonShippingMethod: 'BIKE_COURIER' });
  assert.deepEqual(await problems('Shipping'), []);
  await moveTo(LYON);
  assert.deepEqual(await problems('Shipping'), ['common_shipping_method_invalid']);
  sandbox.configure({ unservedShippingMethod: 'drop' });
  assert.equal((await read()).commonShippingMethod, undefined);
});
