import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createRuntime, swapRuntime } from '../../dist/runtime/runtime.js';
import { givenSettings, giveSettings } from '../../dist/runtime/settings/given-settings.js';

const settings = fc.record(
  {
    channel: fc.constantFrom('A', 'B'),
    locale: fc.constantFrom('de_DE', 'fr_FR'),
    currency: fc.constantFrom('EUR', 'USD'),
    features: fc.subarray(['compare', 'rating', 'tracking']),
  },
  { requiredKeys: [] },
);
const COPIES = [{}, {}, {}];
const calls = fc.array(fc.tuple(fc.constantFrom(...COPIES), settings), { minLength: 1, maxLength: 8 });

const values = () => Object.fromEntries(Object.entries(givenSettings().values).filter(([, value]) => value));

function check(arbitraries, assertions) {
  const property = fc.property(...arbitraries, assertions).beforeEach(() => void swapRuntime(createRuntime()));
  fc.assert(property, { seed: 12, numRuns: 300 });
}

test('saying the same again changes nothing, whatever the others said meanwhile', () =>
  check([calls], (all) => {
    for (const call of all) giveSettings(...call);
    const before = values();
    for (const call of new Map(all)) giveSettings(...call);
    assert.deepEqual(values(), before);
  }));

test('a new copy changes no value that is set, fills those that are not, and adds its features', () =>
  check([calls, settings], (all, { features = [], ...others }) => {
    for (const call of all) giveSettings(...call);
    const { features: held = '', ...before } = values();
    giveSettings({}, { features, ...others });
    const { features: now = '', ...after } = values();
    assert.deepEqual(after, { ...others, ...before });
    assert.deepEqual(new Set(now.match(/\w+/g)), new Set([held, ...features].join().match(/\w+/g)));
  }));

test('alone on the page, a call replaces all that the last one set', () =>
  check([fc.array(settings, { minLength: 1 })], (all) => {
    for (const each of all) giveSettings(COPIES[0], each);
    const { features, ...others } = all.at(-1);
    assert.deepEqual(values(), { ...others, ...(features?.length && { features: features.join() }) });
  }));
