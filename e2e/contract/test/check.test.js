// The check itself, against a small specification of its own, so that it runs without Intershop's.
import assert from 'node:assert/strict';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { test } from 'node:test';
import { BREACH, open } from '../../../packages/sandbox/test/helpers.js';
import { findingsOf } from '../check.js';
import { operationsOf } from '../operations.js';
import { judge } from '../verdict.js';

const V1 = 'application/vnd.shop.v1+json';
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const include = {
  name: 'include',
  in: 'query',
  explode: false,
  schema: { type: 'array', items: { enum: ['a', 'b'] } },
};

const operations = operationsOf([
  {
    paths: {
      '/things/{id}': {
        put: {
          parameters: [include, { name: 'amount', in: 'query', required: true, schema: { type: 'integer' } }],
          requestBody: { content: { 'application/json': { schema: ref('Thing') } } },
          responses: { 201: { content: { [V1]: { schema: ref('Thing') } } }, 422: {} },
        },
      },
    },
    components: {
      schemas: {
        Thing: {
          type: 'object',
          required: ['name'],
          properties: { name: { type: 'string' }, fields: { type: 'array', items: ref('Field') } },
        },
        Field: {
          type: 'object',
          properties: { type: { type: 'string' }, value: { type: 'object' } },
          oneOf: [ref('DateField')],
          discriminator: { propertyName: 'type', mapping: { Date: ref('DateField').$ref } },
        },
        DateField: {
          allOf: [
            ref('Field'),
            { properties: { value: { type: 'string', format: 'date' }, zone: { type: 'string' } } },
          ],
        },
      },
    },
  },
]);

/** One that keeps the contract, but for the changes. */
function exchange({ method = 'PUT', query = 'amount=1&include=a,b', headers, sent, status = 201, type = V1, got }) {
  const thing = {
    name: 'x',
    fields: [
      { type: 'Date', value: '2026-01-31', zone: 'UTC' },
      { type: 'Other', value: 1 },
    ],
  };
  return {
    segments: ['things', 'A/B'],
    request: {
      method,
      url: `/things/A%2FB?${query}`,
      headers: { accept: V1, 'content-type': 'application/json', ...headers },
      body: JSON.stringify(sent ?? thing),
    },
    answer: { status, headers: { 'content-type': type }, body: JSON.stringify(got ?? thing) },
  };
}

const findings = (changes) =>
  findingsOf(operations, exchange(changes)).map((text) => text.replace('PUT things/{} ', ''));

test('each kind of departure is found, and nothing else', () => {
  assert.deepEqual(findings({}), []);
  for (const [changes, finding] of [
    [{ got: { name: 'x', fields: [{ type: 'Other', zone: 'UTC' }] } }, '201: /fields/*/zone is not listed'],
    [{ method: 'POST' }, 'POST things/A/B request: operation is not listed'],
    [{ method: 'OPTIONS', status: 204 }, 'OPTIONS things/A/B 204: status is not listed'],
    [{ query: '' }, 'request: ?amount is missing'],
    [{ query: 'amount=x' }, 'request: ?amount must be integer'],
    [{ query: 'amount=1&amount=2' }, 'request: ?amount is repeated'],
    [{ query: 'amount=1&other=1' }, 'request: ?other is not listed'],
    [{ query: 'amount=1&include=a,c' }, 'request: ?include cannot be "c"'],
    [{ headers: { accept: '*/*' } }, 'request: Accept */* is not listed'],
    [{ headers: { 'content-type': 'text/plain' } }, 'request: media type text/plain is not listed'],
    [{ sent: {} }, 'request: /name is missing'],
    [{ status: 200 }, '200: status is not listed'],
    [{ status: 422 }, '422: body is not listed'],
    [{ type: 'application/json' }, '201: media type application/json is not listed'],
    [{ got: { name: 1 } }, '201: /name must be string'],
    [{ got: { name: 'x', invented: 1 } }, '201: /invented is not listed'],
    [
      { got: { name: 'x', fields: [{ type: 'Date', value: 'soon' }] } },
      '201: /fields/*/value must match format "date"',
    ],
  ])
    assert.deepEqual(findings(changes), [finding]);
});

test('a request that is marked as a breach must be one, and must be refused', () => {
  assert.deepEqual(findings({ headers: BREACH, sent: {}, status: 400 }), []);
  assert.deepEqual(findings({ headers: BREACH, sent: {} }), ['201: a breach was not refused']);
  assert.deepEqual(findings({ headers: BREACH }), ['request: marked as a breach, but keeps the contract']);
});

test('an exemption excuses only whole findings under its condition, and is reported if it excuses none', () => {
  const [needed, partial, unmet] = [
    { finding: /.+ 200: status is not listed/ },
    { finding: /name is missing/ },
    { finding: /.+name is missing/, when: () => false },
  ];
  const { breaches, idle } = judge(operations, [needed, partial, unmet], [exchange({ status: 200, sent: {} })]);
  assert.deepEqual([[...breaches.keys()], idle], [['PUT things/{} request: /name is missing'], [partial, unmet]]);
});

test('a sandbox tells of every request, and of its own answers even if they are lost, but not of a fault’s', async (t) => {
  const { sandbox, call } = await open(t);
  const heard = [];
  const listen = ({ request, answer }) => heard.push([request.resource, answer?.status]);
  subscribe('icm-elements:sandbox:exchange', listen);
  t.after(() => unsubscribe('icm-elements:sandbox:exchange', listen));
  for (const fault of [{ delay: 1 }, { status: 502 }, { mode: 'drop' }, { mode: 'lose-answer', status: 504 }]) {
    sandbox.fail({ ...fault, times: 1 });
    await call('products/A-100').catch(() => {});
  }
  sandbox.configure({ maintenance: true });
  await call('products/A-100');
  assert.deepEqual(
    heard,
    [200, undefined, undefined, 200, undefined].map((status) => ['products/A-100', status]),
  );
});
