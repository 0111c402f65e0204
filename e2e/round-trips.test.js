// The journeys of the benchmark, held to their round trips.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countJourney } from '../bench/journeys.js';
import { newVisitor } from './helpers.js';

const BUDGETS = {
  name: { 'first product name': 2 },
  add: { 'first add, to the count': 5, 'later add': 2, 'count on the next page': 0 },
  customer: { 'customer’s price on a later page': 2 },
  checkout: { 'checkout: drawer to form': 7, 'checkout: address to methods': 8, 'checkout: press to receipt': 10 },
};
/** A request that a busy machine sends late counts as a round trip of its own. Nothing makes a count too low. */
const TRIES = 3;

for (const [name, budget] of Object.entries(BUDGETS)) {
  test(`round trips: ${JSON.stringify(budget)}`, async (t) => {
    let over = Object.keys(budget);
    const seen = [];
    while (over.length && seen.length < TRIES) {
      const counts = await countJourney(name, (await newVisitor(t)).page);
      seen.push(counts);
      over = over.filter((step) => !(counts[step] <= budget[step]));
    }
    assert.deepEqual(over, [], JSON.stringify(seen));
  });
}
