import type { PriceTier } from '../catalog/price.js';
import type { Money } from '../money.js';
import { lowestQuantity, type QuantityRules, withoutNoise } from './quantity.js';

export interface OrderableTier {
  from: number;
  /** Missing for the last. */
  to?: number;
  amount: Money;
}

/**
 * The tiers in quantities that can be ordered: each starts on a step and ends one step before the next. One that no
 * such quantity reaches is left out.
 * @param max The product's own limit. The shop's is for one line, and a buyer may order again.
 */
export function orderableTiers(
  tiers: PriceTier[],
  { step }: Pick<QuantityRules, 'step'>,
  max = Infinity,
): OrderableTier[] {
  const stepped = tiers.map(({ minQuantity: min, amount }) => ({ from: lowestQuantity({ min, step }), amount }));
  const reached = stepped.filter(({ from }, index) => from <= max && from !== stepped[index + 1]?.from);
  return reached.map((tier, index) => ({
    ...tier,
    to: reached[index + 1] && withoutNoise(reached[index + 1]!.from - step),
  }));
}
