import type { Basket, Line } from '../basket/baskets.js';
import { CODES } from '../basket/codes.js';
import { fieldsWire } from '../basket/custom-fields.js';
import { priceBasket, priceLine } from '../basket/pricing.js';
import { SHIPPING_METHOD, type ShipToAddress } from '../basket/shipping.js';
import { inLocale } from '../locales.js';
import { sum, type Taxed, wireTaxed } from '../money.js';
import type { Call } from './call.js';
import { unlessEmpty } from './replies.js';

/** What `included` lists by its id, or by its URN if it is an address. */
type Entry = Record<string, unknown> & { id: string; urn?: string };

/** An uncalculated basket still has figures, and they are wrong. */
const figure = ({ isCalculated, currency }: Basket, amount: Taxed): object =>
  wireTaxed(isCalculated ? amount : { gross: 0, net: 0 }, currency);

const discountId = (code: string): string => `d-${code}`;

export function lineWire(basket: Basket, line: Line): Entry {
  const priced = priceLine(basket, line);
  return {
    id: line.id,
    position: basket.lines.indexOf(line) + 1,
    product: line.product.sku,
    quantity: { value: line.quantity, unit: line.product.unit ?? '' },
    calculated: basket.isCalculated,
    freeGift: Boolean(line.isGift),
    hiddenGift: false,
    quantityFixed: Boolean(line.product.isFixedInBasket),
    shippingMethod: line.shippingMethod ?? SHIPPING_METHOD.id,
    customFields: fieldsWire(line.fields),
    pricing: {
      singleBasePrice: figure(basket, priced.unit),
      undiscountedSingleBasePrice: figure(basket, priced.undiscountedUnit),
      price: figure(basket, priced.line),
      undiscountedPrice: figure(basket, priced.undiscounted),
      total: figure(basket, priced.line),
    },
  };
}

export function basketData({ switches }: Call, basket: Basket): Entry {
  const prices = priceBasket(basket, switches);
  const totals = {
    itemTotal: prices.items,
    undiscountedItemTotal: sum(basket.lines.map((line) => priceLine(basket, line).undiscounted)),
    basketValueDiscountsTotal: prices.discount,
    shippingTotal: prices.shipping,
    undiscountedShippingTotal: sum([prices.shipping, prices.shippingDiscount]),
    basketShippingDiscountsTotal: prices.shippingDiscount,
    grandTotal: prices.total,
  };
  return {
    id: basket.id,
    calculated: basket.isCalculated,
    purchaseCurrency: basket.currency,
    lineItems: basket.lines.map(({ id }) => id),
    totalProductQuantity: basket.lines.reduce((count, { quantity }) => count + quantity, 0),
    commonShippingMethod: SHIPPING_METHOD.id,
    commonShipToAddress: basket.shipTo?.urn,
    promotionCodes: basket.codes,
    discounts: {
      valueBasedDiscounts: [...prices.discounts.keys()].map(discountId),
      shippingBasedDiscounts: unlessEmpty([...prices.shippingDiscounts.keys()].map(discountId)),
    },
    customFields: fieldsWire(basket.fields),
    totals: Object.fromEntries(Object.entries(totals).map(([name, amount]) => [name, figure(basket, amount)])),
  };
}

const addressWire = ({ id, urn, firstName, lastName }: ShipToAddress): Entry => ({
  id,
  urn,
  firstName,
  lastName,
  addressLine1: '1 Harbour Lane',
  postalCode: '97201',
  city: 'Portland',
  countryCode: 'US',
  eligibleShipToAddress: true,
});

export const linesWire = ({ switches }: Call, basket: Basket): Entry[] =>
  (switches.shuffle ? basket.lines.toReversed() : basket.lines).map((line) => lineWire(basket, line));

function relationsOf(call: Call, basket: Basket): Record<string, Entry[]> {
  const { discounts, shippingDiscounts, shipping } = priceBasket(basket, call.switches);
  return {
    lineItems: linesWire(call, basket),
    discounts: [...discounts, ...shippingDiscounts].map(([code, amount]) => ({
      id: discountId(code),
      code,
      promotion: CODES.get(code)!.promotion,
      description: inLocale(CODES.get(code)!.description, call.locale),
      amount: figure(basket, amount),
    })),
    commonShippingMethod: [
      {
        id: SHIPPING_METHOD.id,
        name: inLocale(SHIPPING_METHOD.name, call.locale),
        shippingCosts: figure(basket, shipping),
      },
    ],
    commonShipToAddress: basket.shipTo ? [addressWire(basket.shipTo)] : [],
  };
}

/** @param role What the answer calls the basket, where it is not the `data` itself. It prefixes the basket's relations. */
export function includedWire(
  call: Call,
  basket: Basket,
  include = '',
  role?: 'basket' | 'targetBasket',
): object | undefined {
  const own = Object.entries(relationsOf(call, basket));
  const relations = role
    ? [
        [role, [basketData(call, basket)]] as const,
        ...own.map(([name, entries]) => [`${role}_${name}`, entries] as const),
      ]
    : own;
  const asked = include.split(',');
  const included = relations
    .filter(([name, entries]) => entries.length && (asked.includes(name) || asked.includes('all')))
    .map(
      ([name, entries]) => [name, Object.fromEntries(entries.map((entry) => [entry.urn ?? entry.id, entry]))] as const,
    );
  return included.length ? Object.fromEntries(included) : undefined;
}

export const basketWire = (call: Call, basket: Basket, include?: string): object => ({
  data: basketData(call, basket),
  included: includedWire(call, basket, include),
});
