import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simulate } from './simulation/simulate.js';

test('random shopping over a faulty network breaks no invariant', async () => {
  const { failures, counts } = await simulate({ subject: 'baskets', count: 120, seed: 1 });
  assert.deepEqual(failures, []);
  assert.ok(counts.adds > 200 && counts.faults > 200, `too little happened: ${JSON.stringify(counts)}`);
});

test('random ordering over a faulty network breaks no invariant', async () => {
  const { failures, counts } = await simulate({ subject: 'orders', count: 60, seed: 1 });
  assert.deepEqual(failures, []);
  assert.ok(counts.orders > 20 && counts.faults > 100, `too little happened: ${JSON.stringify(counts)}`);
});
