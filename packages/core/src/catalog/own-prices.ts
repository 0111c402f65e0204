import { type Money, parseMoney, type WireMoney } from '../money.js';
import { type Bound, type Price, type PriceKey, rangeOf, singleOf } from './price.js';
import type { ProductType } from './product-type.js';

export type WireOwnPrices = Partial<Record<Uncapitalize<PriceKey>, WireMoney>>;

/** Reads the price fields of a product, which are all that an ICM without `productprices` has. */
export function parseOwnPrices(wire: WireOwnPrices, type: ProductType): Price | undefined {
  const field = (key: PriceKey): Money | undefined =>
    parseMoney(wire[(key[0]!.toLowerCase() + key.slice(1)) as Uncapitalize<PriceKey>]);
  const amountAt = (bound: Bound): Money | undefined => field(`${bound}SalePrice`) ?? field(`${bound}ListPrice`);
  return rangeOf(type, amountAt) ?? singleOf(amountAt(''), field('ListPrice'));
}
