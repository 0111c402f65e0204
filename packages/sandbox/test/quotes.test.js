import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

test('a request copies a basket or another request, and a quote that expires in the basket fails its check', async (t) => {
  const { sandbox, call } = await open(t);
  const token = sandbox.tokenFor('business@example.com');
  const post = async (path, json) => (await call(path, { method: 'POST', json, token })).body;
  const own = 'customers/-/users/-';
  const basketId = (await post('baskets', {})).data.id;
  await post('baskets/current/items', [{ product: 'A-100', quantity: { value: 2 } }]);
  const first = (await post(`${own}/quoterequests?basketID=${basketId}`)).title;
  const id = (await post(`${own}/quoterequests?quoteRequestID=${first}`)).title;
  assert.equal((await call(`${own}/quoterequests/${id}/items`, { token })).body.elements.length, 1);
  assert.throws(() => sandbox.answerQuote(id), /no quote or submitted request/);
  await post(`${own}/quotes`, { quoteRequestID: id });
  assert.throws(() => sandbox.answerQuote(id, { prices: { 'B-200': 1 } }), /no line for "B-200"/);
  sandbox.answerQuote(id);
  await post('baskets/current/quotes', { id, calculated: true });
  const isValid = async () => (await post('baskets/current/validations', { scopes: ['Quote'] })).data.results.valid;
  assert.equal(await isValid(), true);
  sandbox.answerQuote(id, { validTo: '2020-01-01' });
  assert.equal(await isValid(), false);
});
