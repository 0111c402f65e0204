import fc from 'fast-check';

/** A Lehmer generator. */
export function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 0x7fffffff) / 0x7fffffff;
}

export const seeds = fc.integer({ min: 1, max: 0x7ffffffe });

/** One that `waits` ends before the next begins. */
export const step = (weight, kind, more = {}) => ({
  weight,
  arbitrary: fc.record(
    { kind: fc.constant(kind), tab: fc.nat(2), waits: fc.boolean(), ...more },
    { noNullPrototype: true },
  ),
});
