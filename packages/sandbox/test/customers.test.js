import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

const BUSINESS = 'business@example.com';

test('a token alone gets the anonymous answer; spgid and customerID must be the token’s own', async (t) => {
  const { sandbox, call } = await open(t);
  const [token, stranger] = [BUSINESS, 'private@example.com'].map(sandbox.tokenFor);
  const { pgid } = (await call('personalization', { token })).body;
  const { customerNo } = (await call('customers/-', { token })).body;
  const prices = `productprices?sku=A-100&customerID=${customerNo}`;

  assert.equal((await call('products/A-100', { token })).body.salePrice.value, 79);
  assert.equal((await call(`products;spgid=${pgid}/A-100`, { token })).body.salePrice.value, 58.38);
  assert.equal((await call(prices, { token })).body.data[0].prices.SalePrice[0].gross.value, 63.2);
  assert.equal((await call(`products;spgid=${pgid}/A-100`)).body.salePrice.value, 79);
  sandbox.configure({ pgidWithoutToken: 'refuse' });
  for (const [status, path, options] of [
    [400, `products;spgid=${pgid}/A-100`, { token: stranger }],
    [400, `products;spgid=${pgid}/A-100`],
    [403, prices, { token: stranger }],
    [401, prices],
    [401, `customers/${customerNo}/users/-`, { token: stranger }],
    [404, 'products/TRADE-5KG', { token }],
  ]) {
    assert.equal((await call(path, options)).status, status, path);
  }
});

test('a merge needs the source’s token, and prices the lines for the customer', async (t) => {
  const { sandbox, call, shopper } = await open(t);
  const source = await shopper();
  await source.add(['A-100', 2]);
  const token = sandbox.tokenFor(BUSINESS);
  await call('baskets', { method: 'POST', json: {}, token });
  const merge = (sourceAuthenticationToken) =>
    call('baskets/current/merges', {
      method: 'POST',
      token,
      json: { sourceBasket: source.id, sourceAuthenticationToken },
    });
  assert.deepEqual(
    [(await merge(token)).status, (await merge(source.token)).status, (await merge(source.token)).status],
    [422, 201, 422],
  );
  assert.equal((await call('baskets/current', { token })).body.data.totals.grandTotal.gross.value, 126.4);
});

test('discounts never take a total below its shipping', async (t) => {
  const { call, shopper } = await open(t, { shippingCost: 495 });
  const { add, read, token } = await shopper();
  await add(['FIXED-1', 1]);
  for (const code of ['SAVE5', 'TEN%'])
    await call('baskets/current/promotioncodes', { method: 'POST', token, json: { code } });
  const { basketValueDiscountsTotal, grandTotal, shippingTotal } = (await read()).data.totals;
  assert.deepEqual([basketValueDiscountsTotal.gross.value, grandTotal], [2, shippingTotal]);
});
