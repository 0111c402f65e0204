import { taxRateAt } from '../addresses/address.js';
import { unitPriceAt } from '../catalogue/catalogue.js';
import { sum, type Taxed, taxedAt, times, usualTaxRate, withTaxSplit } from '../money.js';
import type { Switches } from '../switches.js';
import type { Basket, Line } from './baskets.js';
import { CODES } from './codes.js';
import { shippingMethodOf } from './shipping.js';

export interface BasketPrices extends Record<
  'items' | 'warranties' | 'discount' | 'shipping' | 'shippingDiscount' | 'paymentCosts' | 'total',
  Taxed
> {
  /** By code, for those that take something off the items. */
  discounts: Map<string, Taxed>;
  /** Likewise, off the shipping. */
  shippingDiscounts: Map<string, Taxed>;
}

const NOTHING: Taxed = { gross: 0, net: 0 };

export function priceLine(
  { currency, shipTo }: Basket,
  { product, quantity, isGift, quote }: Line,
): Record<'unit' | 'line' | 'undiscountedUnit' | 'undiscounted', Taxed> {
  const rate = taxRateAt(shipTo, currency);
  const unit = quote
    ? { net: quote.price, gross: Math.round(quote.price * (1 + (rate ?? usualTaxRate(currency)))) }
    : taxedAt(unitPriceAt(product, quantity, currency)!, currency, rate);
  const undiscounted = times(unit, quantity);
  return { unit: isGift ? NOTHING : unit, line: isGift ? NOTHING : undiscounted, undiscountedUnit: unit, undiscounted };
}

/** For all of the line's units. */
export const priceWarranty = ({ currency, shipTo }: Basket, { warranty, quantity }: Line): Taxed =>
  warranty ? times(taxedAt(warranty.price[currency], currency, taxRateAt(shipTo, currency)), quantity) : NOTHING;

export function priceBasket(basket: Basket, switches: Switches): BasketPrices {
  const { lines, codes, currency, shipTo } = basket;
  const split = (gross: number): Taxed => withTaxSplit(gross, currency, taxRateAt(shipTo, currency));
  const items = sum(lines.map((line) => priceLine(basket, line).line));
  const warranties = sum(lines.map((line) => priceWarranty(basket, line)));
  const discounts = new Map<string, Taxed>();
  let left = items;
  for (const code of codes) {
    const off = split(CODES.get(code)!.off?.(items.gross) ?? 0);
    const taken = off.gross < left.gross ? off : left;
    if (taken.gross) discounts.set(code, taken);
    left = sum([left, times(taken, -1)]);
  }
  const method = shippingMethodOf(basket, switches);
  const fullShipping = split(lines.length && method ? (method.cost ?? Math.round(switches.shippingCost)) : 0);
  const freeing = codes.filter((code) => CODES.get(code)!.isFreeShipping);
  const [shipping, shippingDiscount] = freeing.length ? [NOTHING, fullShipping] : [fullShipping, NOTHING];
  const costs = basket.payment?.instrument.method.costs;
  // The threshold is compared net, which is the shop's price type.
  const paymentCosts = costs && left.net + shipping.net < split(costs.waivedFrom).net ? split(costs.amount) : NOTHING;
  return {
    items,
    warranties,
    discounts,
    discount: sum([...discounts.values()]),
    shipping,
    shippingDiscount,
    shippingDiscounts: new Map(freeing.map((code) => [code, shippingDiscount])),
    paymentCosts,
    total: sum([left, warranties, shipping, paymentCosts]),
  };
}
