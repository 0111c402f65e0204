import assert from 'node:assert/strict';
import { test } from 'node:test';
import { simulate } from './simulation/simulate.js';

test('random shopping over a faulty network breaks no invariant', async () => {
  const { failures, adds, faults } = await simulate({ count: 120, seed: 1 });
  assert.deepEqual(failures, []);
  assert.ok(adds > 200 && faults > 200, `only ${adds} adds and ${faults} faults`);
});
