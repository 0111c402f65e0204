import type { Envelope } from '../http/feedback.js';
import { type Money, parseMoney, type TaxMode, type WireTaxedMoney } from '../money.js';
import { isFalse, isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';
import { type CustomFields, parseCustomFields, type WireCustomField } from './custom-fields.js';

/** Something to put into the basket. */
export interface BasketItem {
  sku: string;
  quantity: number;
  unit?: string;
  customFields?: CustomFields;
  /** The SKU of one of the product's warranties. */
  warranty?: string;
}

export interface BasketLine extends BasketItem {
  id: string;
  /** Missing while ICM has not calculated the basket. */
  unitPrice?: Money;
  /** The whole line, after item discounts. */
  price?: Money;
  /** Before them, where that is more. */
  undiscountedPrice?: Money;
  /** What its warranty costs, on top of `price`. */
  warrantyPrice?: Money;
  customFields: CustomFields;
  isGift: boolean;
  /** The shopper may not change it, nor remove it by itself. */
  isFixed: boolean;
  /** The quote whose price it has. Removing it removes all lines of that quote. */
  quoteId?: string;
}

/** All in the basket's tax mode, but for `tax` and `payable`. */
export interface BasketTotals {
  /** The lines with their warranties. */
  items?: Money;
  discount?: Money;
  /** After its discount. */
  shipping?: Money;
  shippingDiscount?: Money;
  surcharges?: Money;
  paymentCosts?: Money;
  tax?: Money;
  total?: Money;
  /** The gross total. */
  payable?: Money;
}

export interface BasketDiscount {
  /** May hold HTML. */
  description?: string;
  code?: string;
  amount?: Money;
}

export interface Basket {
  id: string;
  currency?: string;
  taxMode: TaxMode;
  /** In ICM's order, without hidden gifts. */
  lines: BasketLine[];
  /** The sum of the lines' quantities. A fraction, such as 0.75 kg, counts as one item. */
  count: number;
  /** Missing while ICM has not calculated the basket. */
  totals?: BasketTotals;
  codes: string[];
  /** Those on the basket's value, which `totals.discount` sums. */
  discounts: BasketDiscount[];
  /** Hints such as "Spend 10 more for free shipping". They may hold HTML. */
  promotionHints: string[];
  customFields: CustomFields;
  /** The id of the method for the whole basket. */
  shippingMethod?: string;
  /** The URN of the address for the whole basket. */
  shipToAddress?: string;
  /** The id of the cost centre that it is booked to. */
  costCenter?: string;
}

export interface WireLine {
  id?: string;
  position?: WireNumber;
  product: string;
  quantity?: { value?: WireNumber; unit?: string };
  calculated?: WireBoolean;
  freeGift?: WireBoolean;
  hiddenGift?: WireBoolean;
  quantityFixed?: WireBoolean;
  quote?: string;
  /** A key of `lineItems_warranty`. */
  warranty?: string;
  customFields?: WireList<WireCustomField>;
  pricing?: Partial<Record<string, WireTaxedMoney>>;
}

interface WireWarranty {
  product: string;
  price?: WireTaxedMoney;
}

interface WireBasketData {
  id: string;
  calculated?: WireBoolean;
  purchaseCurrency?: string;
  commonShippingMethod?: string;
  commonShipToAddress?: string;
  costCenter?: string;
  lineItems?: string[];
  promotionCodes?: WireList<string>;
  discounts?: { valueBasedDiscounts?: WireList<string>; dynamicMessages?: WireList<string> };
  customFields?: WireList<WireCustomField>;
  totals?: Partial<Record<string, WireTaxedMoney>>;
}

export type WireBasket = Envelope<
  WireBasketData,
  {
    lineItems?: Record<string, WireLine>;
    lineItems_warranty?: Record<string, WireWarranty>;
    commonShipToAddress?: Record<string, { urn?: string }>;
    discounts?: Record<string, { description?: string; code?: string; amount?: WireTaxedMoney }>;
  }
>;

/** How far ICM's totals may be from their sum, since it rounds each. */
const ROUNDING = 0.025;

export function shipToAddressOf({ data, included }: WireBasket): string | undefined {
  const key = data?.commonShipToAddress;
  return key ? (included?.commonShipToAddress?.[key]?.urn ?? key) : undefined;
}

const countOf = (quantities: number[]): number =>
  quantities.reduce((count, quantity) => count + (Number.isInteger(quantity) ? quantity : 1), 0);

/** What a basket will count with the lines that ICM has answered an add with. Nothing if those do not tell. */
export function countAfterAdd({ lines }: Basket, added: WireLine[]): number | undefined {
  const quantities = new Map(lines.map(({ id, quantity }) => [id, quantity]));
  for (const { id, quantity, hiddenGift } of added) {
    const value = toNumber(quantity?.value);
    if (!id || value === undefined) return undefined;
    if (!isTrue(hiddenGift)) quantities.set(id, value);
  }
  return added.length ? countOf([...quantities.values()]) : undefined;
}

export function parseBasket({ data, included }: WireBasket, taxMode: TaxMode): Basket {
  const { id, calculated, purchaseCurrency, totals, promotionCodes, discounts, customFields } = data!;
  const isCalculated = !isFalse(calculated);
  const lines = Object.entries(included?.lineItems ?? {})
    .filter(([lineId, line]) => !isTrue(line.hiddenGift) && toList(data!.lineItems ?? lineId).includes(lineId))
    .sort(([, a], [, b]) => (toNumber(a.position) ?? 0) - (toNumber(b.position) ?? 0))
    .map(([lineId, line]) =>
      parseLine(lineId, line, taxMode, isCalculated, included!.lineItems_warranty?.[line.warranty!]),
    );
  return {
    id,
    currency: purchaseCurrency,
    taxMode,
    lines,
    count: countOf(lines.map(({ quantity }) => quantity)),
    totals: isCalculated && totals ? parseTotals(totals, taxMode, lines) : undefined,
    codes: toList(promotionCodes),
    discounts: toList(discounts?.valueBasedDiscounts).map((discountId) => {
      const { description, code, amount } = included?.discounts?.[discountId] ?? {};
      return { description, code, amount: isCalculated ? parseMoney(amount?.[taxMode]) : undefined };
    }),
    promotionHints: toList(discounts?.dynamicMessages).filter((hint) => typeof hint === 'string'),
    customFields: parseCustomFields(customFields),
    shippingMethod: data!.commonShippingMethod || undefined,
    shipToAddress: shipToAddressOf({ data, included }),
    costCenter: data!.costCenter || undefined,
  };
}

export const sumQuantities = (items: BasketItem[]): number =>
  Number(items.reduce((sum, { quantity }) => sum + quantity, 0).toFixed(6));

/** How much of the items' products a basket holds. */
export const heldIn = ({ lines }: Basket, items: BasketItem[]): number =>
  sumQuantities(lines.filter((line) => !line.isGift && items.some(({ sku }) => sku === line.sku)));

export const toItem = ({ sku, quantity, unit, customFields, warranty }: BasketLine): BasketItem => ({
  sku,
  quantity,
  unit,
  customFields,
  ...(warranty && { warranty }),
});

/** What the shopper put in, without what ICM added by itself. */
export const toItems = ({ lines }: Basket): BasketItem[] => lines.filter(({ isGift }) => !isGift).map(toItem);

function parseLine(
  id: string,
  line: WireLine,
  taxMode: TaxMode,
  isBasketCalculated: boolean,
  warranty?: WireWarranty,
): BasketLine {
  const pricing = isBasketCalculated && !isFalse(line.calculated) ? line.pricing : undefined;
  const price = parseMoney(pricing?.price?.[taxMode]);
  const undiscounted = parseMoney(pricing?.undiscountedPrice?.[taxMode]);
  return {
    id,
    sku: line.product,
    quantity: toNumber(line.quantity?.value) ?? 0,
    unit: line.quantity?.unit,
    unitPrice: parseMoney(pricing?.singleBasePrice?.[taxMode]),
    price,
    undiscountedPrice: price && undiscounted && undiscounted.value > price.value ? undiscounted : undefined,
    customFields: parseCustomFields(line.customFields),
    isGift: isTrue(line.freeGift),
    isFixed: isTrue(line.quantityFixed) || Boolean(line.quote),
    ...(line.quote && { quoteId: line.quote }),
    ...(warranty && { warranty: warranty.product, warrantyPrice: pricing && parseMoney(warranty.price?.[taxMode]) }),
  };
}

function parseTotals(
  totals: NonNullable<WireBasketData['totals']>,
  taxMode: TaxMode,
  lines: BasketLine[],
): BasketTotals {
  const amount = (name: string): Money | undefined => parseMoney(totals[name]?.[taxMode]);
  const parsed = {
    items: amount('itemTotal'),
    discount: amount('basketValueDiscountsTotal'),
    shipping: amount('shippingTotal'),
    shippingDiscount: amount('basketShippingDiscountsTotal'),
    surcharges: amount('surchargeTotal'),
    paymentCosts: amount('paymentCostsTotal'),
    tax: parseMoney(totals.grandTotal?.tax),
    total: amount('grandTotal'),
    payable: parseMoney(totals.grandTotal?.gross),
  };
  const { items, discount, shipping, surcharges, paymentCosts, total } = parsed;
  const sum = (...amounts: (Money | undefined)[]): number =>
    amounts.reduce((all, each) => all + Math.abs(each?.value ?? 0), 0);
  const warranties = sum(...lines.map((line) => line.warrantyPrice));
  const unexplained = sum(total, discount) - sum(items, shipping, surcharges, paymentCosts);
  // ICM has no total for warranties, and may count them in the grand total alone.
  if (items && warranties && Math.abs(unexplained - warranties) < ROUNDING)
    items.value = Number((items.value + warranties).toFixed(6));
  return parsed;
}
