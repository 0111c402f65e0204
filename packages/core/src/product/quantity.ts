export interface QuantityRules {
  min: number;
  max: number;
  step: number;
}

export type QuantityError = 'not-a-number' | 'below-minimum' | 'above-maximum' | 'off-step';

/** Steps may be fractions, such as 0.1 kg, which floating point cannot hold exactly. */
export const withoutNoise = (value: number): number => Number(value.toFixed(6));

/** The first rule that the quantity breaks. Steps count from 0, not from the minimum. */
export function checkQuantity(quantity: number, { min, max, step }: QuantityRules): QuantityError | undefined {
  if (!Number.isFinite(quantity)) return 'not-a-number';
  if (quantity < min) return 'below-minimum';
  if (quantity > max) return 'above-maximum';
  return Number.isInteger(withoutNoise(quantity / step)) ? undefined : 'off-step';
}

/** The lowest valid quantity: the minimum, rounded up to a step. */
export function lowestQuantity({ min, step }: Omit<QuantityRules, 'max'> & Partial<QuantityRules>): number {
  return withoutNoise(Math.ceil(withoutNoise(min / step)) * step);
}

export const lowestOrderOf = (product: { minOrderQuantity: number; stepQuantity: number }): number =>
  lowestQuantity({ min: product.minOrderQuantity, step: product.stepQuantity });
