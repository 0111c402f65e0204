import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import fc from 'fast-check';
import { decodeSegment } from '../dist/http/rest-url.js';
import { BREACH, open } from './helpers.js';

test('it is strict about addresses, media types and tokens', async (t) => {
  const { call, shopper } = await open(t);
  const { token, id } = await shopper();
  const stranger = await shopper();
  for (const [status, path, options] of [
    [404, 'configurations', { app: 'other' }],
    [400, 'products/A-100', { app: '-;loc=it_IT' }],
    [400, 'products/A-100', { app: '-;cur=GBP' }],
    [400, 'products/50%'],
    [400, 'productprices;spgid=x?sku=A-100'],
    [406, 'productprices?sku=A-100', { headers: { ...BREACH, accept: 'application/json' } }],
    [406, 'baskets/current', { token, headers: { ...BREACH, accept: '*/*' } }],
    [415, 'baskets', { method: 'POST', json: {}, token, headers: { ...BREACH, 'content-type': 'text/plain' } }],
    [415, 'token', { method: 'POST', json: {}, headers: BREACH }],
    [401, 'baskets'],
    [401, 'baskets/current'],
    [400, 'products/A-100', { token: 'made-up' }],
    [404, `baskets/${id}`, { token: stranger.token }],
    [200, `baskets/${id}`, { headers: { authorization: `Bearer ${token}` } }],
    [400, 'baskets/current/items', { method: 'POST', json: { product: 'A-100' }, token, headers: BREACH }],
    [422, 'productprices', { headers: BREACH }],
  ]) {
    assert.equal((await call(path, options)).status, status, `${path} ${JSON.stringify(options)}`);
  }
});

test('CORS allows loopback origins only, and exposes no header unless told to', async (t) => {
  const { sandbox, call } = await open(t);
  const header = async (name, origin, method) =>
    (await call('products/A-100', { method, headers: { origin } })).headers.get(`access-control-${name}`);
  assert.equal(await header('allow-origin', 'http://localhost:3000'), 'http://localhost:3000');
  assert.equal(await header('allow-origin', 'http://localhost.evil.example'), null);
  assert.match(await header('allow-headers', 'http://localhost:3000', 'OPTIONS'), /authentication-token/);
  assert.equal(await header('expose-headers', 'http://localhost:3000'), null);
  sandbox.configure({ exposeHeaders: true, corsOrigins: 'https://a.example, https://b.example' });
  assert.match(await header('expose-headers', 'https://b.example'), /error-key/);
  assert.equal(await header('allow-origin', 'http://localhost:3000'), null);
});

test('each generation decodes its own encoding of any id, and not the other’s', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (id) => {
      assert.deepEqual(decodeSegment(encodeURIComponent(id).replaceAll('%2B', '+'), '12'), [id]);
      assert.deepEqual(decodeSegment(encodeURIComponent(encodeURIComponent(id)), '7.10'), [id]);
    }),
  );
  assert.deepEqual([decodeSegment('A%252FB', '12'), decodeSegment('A%2FB', '7.10')], [['A%2FB'], ['A', 'B']]);
});

test('a bad SKU and too many SKUs behave as switched', async (t) => {
  const { sandbox, call } = await open(t);
  const outcome = async (switches) => {
    sandbox.reset();
    sandbox.configure(switches);
    const { status, body } = await call('inventories?sku=A-100&sku=NOPE&sku=E-500');
    return [status, body.data?.map(({ sku }) => sku).join(), body.errors?.length];
  };
  assert.deepEqual(await outcome({ shuffle: true }), [200, 'E-500,A-100', undefined]);
  assert.deepEqual(await outcome({ badSku: 'errors' }), [200, 'A-100,E-500', 1]);
  assert.deepEqual(await outcome({ badSku: 'fail', badSkuStatus: 500 }), [500, undefined, 1]);
  assert.deepEqual(await outcome({ maxSkus: 2 }), [422, undefined, 1]);
  assert.deepEqual(await outcome({ maxSkus: 2, overMaxSkus: 'truncate' }), [200, 'A-100', undefined]);
  assert.deepEqual(await outcome({ generation: '7.10' }), [404, undefined, undefined]);
});

test('variations come fifty at a time, flat unless extended', async (t) => {
  const { call } = await open(t);
  const { body } = await call('products/PRINT/variations?amount=100');
  assert.deepEqual([body.elements.length, body.total], [50, 54]);
  assert.equal(body.elements[0].variableVariationAttributeValues[1].value, '20 cm');
  const extended = (await call('products/PRINT/variations?extended=true&offset=50')).body.elements.at(-1);
  assert.deepEqual(extended.variableVariationAttributeValuesExtended[1].value, { name: '70 cm', value: 70 });
});

test('faults strike as often as told, and random ones repeat from run to run', async (t) => {
  const { sandbox, call } = await open(t, { faultRate: 0.5 });
  const statuses = async (count) => {
    const seen = [];
    while (seen.length < count) seen.push((await call('products/A-100')).status);
    return seen;
  };
  const first = await statuses(12);
  sandbox.reset();
  assert.deepEqual(await statuses(12), first);
  assert.deepEqual(new Set(first), new Set([200, 503]));

  sandbox.configure({ faultRate: 0 });
  sandbox.fail({ resource: 'products/*', status: 502, times: 2 });
  sandbox.fail({ resource: 'product', status: 500 });
  assert.deepEqual(await statuses(3), [502, 502, 200]);
  sandbox.fail({ mode: 'drop' });
  await assert.rejects(call('products/A-100'));
});

test('bad options are named', async () => {
  await assert.rejects(startSandbox({ latancy: 1 }), /no option "latancy"/);
  await assert.rejects(startSandbox({ faultRate: 2 }), /faultRate switch must be a number from 0 to 1/);
  await assert.rejects(startSandbox({ generation: 7.1 }), /one of "12", "7.10"/);
  await assert.rejects(startSandbox({ products: -1 }), /products must be a whole number/);
});
