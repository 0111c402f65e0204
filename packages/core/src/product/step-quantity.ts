import { lowestQuantity, type QuantityRules, withoutNoise } from './quantity.js';

/** The next valid quantity up or down, or the limit where there is none. */
export function stepQuantity(quantity: number, direction: 1 | -1, rules: QuantityRules): number {
  const { max, step } = rules;
  const lowest = lowestQuantity(rules);
  if (!Number.isFinite(quantity)) return lowest;
  const steps = withoutNoise(quantity / step);
  const next = direction > 0 ? Math.floor(steps) + 1 : Math.ceil(steps) - 1;
  return Math.max(lowest, withoutNoise(Math.min(next, Math.floor(withoutNoise(max / step))) * step));
}
