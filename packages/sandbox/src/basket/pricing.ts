import { unitPriceAt } from '../catalogue/catalogue.js';
import { sum, type Taxed, taxedAt, times, withTaxSplit } from '../money.js';
import type { Switches } from '../switches.js';
import type { Basket, Line } from './baskets.js';
import { CODES } from './codes.js';

export interface BasketPrices extends Record<'items' | 'discount' | 'shipping' | 'shippingDiscount' | 'total', Taxed> {
  /** By code, for those that take something off the items. */
  discounts: Map<string, Taxed>;
  /** Likewise, off the shipping. */
  shippingDiscounts: Map<string, Taxed>;
}

const NOTHING: Taxed = { gross: 0, net: 0 };

export function priceLine(
  { currency, shipTo }: Basket,
  { product, quantity, isGift }: Line,
): Record<'unit' | 'line' | 'undiscountedUnit' | 'undiscounted', Taxed> {
  const unit = taxedAt(unitPriceAt(product, quantity, currency)!, currency, shipTo?.taxRate);
  const undiscounted = times(unit, quantity);
  return { unit: isGift ? NOTHING : unit, line: isGift ? NOTHING : undiscounted, undiscountedUnit: unit, undiscounted };
}

export function priceBasket(basket: Basket, { shippingCost }: Switches): BasketPrices {
  const { lines, codes, currency, shipTo } = basket;
  const items = sum(lines.map((line) => priceLine(basket, line).line));
  const discounts = new Map<string, Taxed>();
  let left = items;
  for (const code of codes) {
    const off = withTaxSplit(CODES.get(code)!.off?.(items.gross) ?? 0, currency, shipTo?.taxRate);
    const taken = off.gross < left.gross ? off : left;
    if (taken.gross) discounts.set(code, taken);
    left = sum([left, times(taken, -1)]);
  }
  const fullShipping = withTaxSplit(lines.length ? Math.round(shippingCost) : 0, currency, shipTo?.taxRate);
  const freeing = codes.filter((code) => CODES.get(code)!.isFreeShipping);
  const [shipping, shippingDiscount] = freeing.length ? [NOTHING, fullShipping] : [fullShipping, NOTHING];
  return {
    items,
    discounts,
    discount: sum([...discounts.values()]),
    shipping,
    shippingDiscount,
    shippingDiscounts: new Map(freeing.map((code) => [code, shippingDiscount])),
    total: sum([left, shipping]),
  };
}
