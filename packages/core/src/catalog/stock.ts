import { isTrue, toPositive, type WireBoolean, type WireNumber } from '../util/wire.js';

export interface Stock {
  inStock: boolean;
  /** How many are left, where ICM counts them. */
  availableStock?: number;
}

export interface WireStock {
  sku: string;
  inStock?: WireBoolean;
  availableStock?: WireNumber;
}

/** `availableStock: 0` is common on products in stock, so `inStock` alone decides. */
export function parseStock({ inStock, availableStock }: WireStock): Stock {
  return { inStock: isTrue(inStock), availableStock: toPositive(availableStock) };
}
