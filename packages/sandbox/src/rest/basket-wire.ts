import type { Basket, Line } from '../basket/baskets.js';
import { priceBasket, priceLine } from '../basket/pricing.js';
import { type Taxed, wireTaxed } from '../money.js';
import type { Call } from './call.js';

/** An uncalculated basket still has figures, and they are wrong. */
const figure = ({ isCalculated, currency }: Basket, amount: Taxed): object =>
  wireTaxed(isCalculated ? amount : { gross: 0, net: 0 }, currency);

export function lineWire(basket: Basket, line: Line): object {
  const priced = priceLine(basket, line);
  const [unit, price] = [figure(basket, priced.unit), figure(basket, priced.line)];
  return {
    id: line.id,
    position: basket.lines.indexOf(line) + 1,
    product: line.product.sku,
    quantity: { value: line.quantity, unit: line.product.unit ?? '' },
    calculated: basket.isCalculated,
    freeGift: false,
    hiddenGift: false,
    quantityFixed: false,
    pricing: {
      singleBasePrice: unit,
      undiscountedSingleBasePrice: unit,
      price,
      undiscountedPrice: price,
      total: price,
    },
  };
}

export function basketData({ switches }: Call, basket: Basket): object {
  const { items, shipping, total } = priceBasket(basket, switches);
  return {
    id: basket.id,
    calculated: basket.isCalculated,
    purchaseCurrency: basket.currency,
    lineItems: basket.lines.map(({ id }) => id),
    totalProductQuantity: basket.lines.reduce((count, { quantity }) => count + quantity, 0),
    totals: {
      itemTotal: figure(basket, items),
      shippingTotal: figure(basket, shipping),
      grandTotal: figure(basket, total),
    },
  };
}

export function basketWire(call: Call, basket: Basket, include = ''): object {
  const lines = call.switches.shuffle ? basket.lines.toReversed() : basket.lines;
  const hasLines = include.split(',').includes('lineItems') && lines.length;
  const included = hasLines
    ? { lineItems: Object.fromEntries(lines.map((line) => [line.id, lineWire(basket, line)])) }
    : undefined;
  return { data: basketData(call, basket), included };
}
