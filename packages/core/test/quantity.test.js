import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkQuantity, formatQuantity, parseQuantity, stepQuantity } from '@icm-elements/core';
import fc from 'fast-check';
import './helpers.js';

test('the first broken rule wins, and steps count from 0', () => {
  const errors = [NaN, 1, 21, 3, 4].map((quantity) => checkQuantity(quantity, { min: 3, max: 20, step: 2 }));
  assert.deepEqual(errors, ['not-a-number', 'below-minimum', 'above-maximum', 'off-step', undefined]);
  assert.equal(checkQuantity(0.3, { min: 0.1, max: 1, step: 0.1 }), undefined);
});

test('stepping from anywhere lands on a valid quantity, and skips none', () => {
  const rules = fc
    .record({ min: fc.integer({ min: 1, max: 30 }), step: fc.constantFrom(0.1, 0.25, 1, 2, 6), room: fc.nat(50) })
    .map(({ min, step, room }) => ({ min, step, max: min + step + room }));
  fc.assert(
    fc.property(rules, fc.double({ min: -10, max: 200 }), fc.constantFrom(1, -1), (rules, start, direction) => {
      const landed = stepQuantity(start, direction, rules);
      assert.equal(checkQuantity(landed, rules), undefined);
      const moved = (stepQuantity(landed, direction, rules) - landed) * direction;
      const isAtLimit = checkQuantity(Number((landed + direction * rules.step).toFixed(6)), rules);
      assert.ok(Math.abs(moved - (isAtLimit ? 0 : rules.step)) < 1e-9);
    }),
  );
});

test('typed input gives the number meant, or none', () => {
  for (const [typed, english, german = english] of [
    [' 2 ', 2],
    ['2,0', 2],
    ['2.5', 2.5],
    ['007', 7],
    ['２', 2],
    ['-1', -1],
    ['1 000', 1000],
    ['1.000', NaN, 1000],
    ['1,000', 1000, NaN],
    ['0,250', 0.25],
    ['abc', NaN],
    ['2 boxes', NaN],
    ['1e3', NaN],
    ['0x10', NaN],
    ['2²', NaN],
    ['', NaN],
  ]) {
    assert.deepEqual([parseQuantity(typed, 'en-US'), parseQuantity(typed, 'de-DE')], [english, german], typed);
  }
});

test('a written quantity reads back in every language', () => {
  fc.assert(
    fc.property(fc.nat(5_000_000), fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'), (thousandths, language) => {
      assert.equal(parseQuantity(formatQuantity(thousandths / 1000, language), language), thousandths / 1000);
    }),
  );
});
