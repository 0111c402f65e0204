import type { Basket, Line } from '../basket/baskets.js';
import { CODES } from '../basket/codes.js';
import { fieldsWire } from '../basket/custom-fields.js';
import { priceBasket, priceLine } from '../basket/pricing.js';
import { inLocale } from '../locales.js';
import { type Taxed, wireTaxed } from '../money.js';
import type { Call } from './call.js';

/** An uncalculated basket still has figures, and they are wrong. */
const figure = ({ isCalculated, currency }: Basket, amount: Taxed): object =>
  wireTaxed(isCalculated ? amount : { gross: 0, net: 0 }, currency);

export function lineWire(basket: Basket, line: Line): object {
  const priced = priceLine(basket, line);
  const price = figure(basket, priced.line);
  return {
    id: line.id,
    position: basket.lines.indexOf(line) + 1,
    product: line.product.sku,
    quantity: { value: line.quantity, unit: line.product.unit ?? '' },
    calculated: basket.isCalculated,
    freeGift: Boolean(line.isGift),
    hiddenGift: false,
    quantityFixed: Boolean(line.product.isFixedInBasket),
    customFields: fieldsWire(line.fields),
    pricing: {
      singleBasePrice: figure(basket, priced.unit),
      price,
      undiscountedPrice: figure(basket, priced.undiscounted),
      total: price,
    },
  };
}

export function basketData({ switches }: Call, basket: Basket): object {
  const prices = priceBasket(basket, switches);
  const totals = {
    itemTotal: prices.items,
    basketValueDiscountsTotal: prices.discount,
    shippingTotal: prices.shipping,
    basketShippingDiscountsTotal: prices.shippingDiscount,
    grandTotal: prices.total,
  };
  return {
    id: basket.id,
    calculated: basket.isCalculated,
    purchaseCurrency: basket.currency,
    lineItems: basket.lines.map(({ id }) => id),
    totalProductQuantity: basket.lines.reduce((count, { quantity }) => count + quantity, 0),
    promotionCodes: basket.codes,
    discounts: { valueBasedDiscounts: [...prices.discounts.keys()].map((code) => `d-${code}`) },
    customFields: fieldsWire(basket.fields),
    totals: Object.fromEntries(Object.entries(totals).map(([name, amount]) => [name, figure(basket, amount)])),
  };
}

export function basketWire(call: Call, basket: Basket, include = ''): object {
  const lines = call.switches.shuffle ? basket.lines.toReversed() : basket.lines;
  const discounts = [...priceBasket(basket, call.switches).discounts].map(([code, amount]) => ({
    id: `d-${code}`,
    code,
    description: inLocale(CODES.get(code)!.description, call.locale),
    amount: figure(basket, amount),
  }));
  const parts = {
    lineItems: lines.map((line) => [line.id, lineWire(basket, line)] as const),
    discounts: discounts.map((discount) => [discount.id, discount] as const),
  };
  const included = Object.entries(parts)
    .filter(([name, entries]) => include.split(',').includes(name) && entries.length)
    .map(([name, entries]) => [name, Object.fromEntries<object>(entries)] as const);
  return { data: basketData(call, basket), included: included.length ? Object.fromEntries(included) : undefined };
}
