import { unitPriceAt } from '../catalogue/catalogue.js';
import { sum, type Taxed, times, withTaxSplit } from '../money.js';
import type { Switches } from '../switches.js';
import type { Basket, Line } from './baskets.js';

export function priceLine({ currency }: Basket, { product, quantity }: Line): { unit: Taxed; line: Taxed } {
  const unit = withTaxSplit(unitPriceAt(product, quantity, currency)!, currency);
  return { unit, line: times(unit, quantity) };
}

export function priceBasket(basket: Basket, { shippingCost }: Switches): Record<'items' | 'shipping' | 'total', Taxed> {
  const items = sum(basket.lines.map((line) => priceLine(basket, line).line));
  const shipping = withTaxSplit(basket.lines.length ? Math.round(shippingCost) : 0, basket.currency);
  return { items, shipping, total: sum([items, shipping]) };
}
