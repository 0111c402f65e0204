import type { Envelope } from '../http/feedback.js';
import { type Money, parseMoney, type TaxMode, type WireTaxedMoney } from '../money.js';
import { isFalse, isTrue, toList, toNumber, type WireBoolean, type WireNumber } from '../util/wire.js';

/** Something to put into the basket. */
export interface BasketItem {
  sku: string;
  quantity: number;
  unit?: string;
}

export interface BasketLine extends BasketItem {
  id: string;
  /** Missing while ICM has not calculated the basket. */
  unitPrice?: Money;
  /** The whole line, after item discounts. */
  price?: Money;
  isGift: boolean;
  /** The shopper may neither change nor remove it. */
  isFixed: boolean;
}

/** All in the basket's tax mode, but for `tax` and `payable`. */
export interface BasketTotals {
  items?: Money;
  discount?: Money;
  shipping?: Money;
  surcharges?: Money;
  paymentCosts?: Money;
  tax?: Money;
  total?: Money;
  /** The gross total. */
  payable?: Money;
}

export interface Basket {
  id: string;
  currency?: string;
  taxMode: TaxMode;
  /** In ICM's order, without hidden gifts. */
  lines: BasketLine[];
  /** The sum of the lines' quantities. */
  count: number;
  /** Missing while ICM has not calculated the basket. */
  totals?: BasketTotals;
}

interface WireLine {
  id?: string;
  position?: WireNumber;
  product: string;
  quantity?: { value?: WireNumber; unit?: string };
  calculated?: WireBoolean;
  freeGift?: WireBoolean;
  hiddenGift?: WireBoolean;
  quantityFixed?: WireBoolean;
  pricing?: Partial<Record<string, WireTaxedMoney>>;
}

interface WireBasketData {
  id: string;
  calculated?: WireBoolean;
  purchaseCurrency?: string;
  lineItems?: string[];
  totals?: Partial<Record<string, WireTaxedMoney>>;
}

export type WireBasket = Envelope<WireBasketData, { lineItems?: Record<string, WireLine> }>;

export function parseBasket({ data, included }: WireBasket, taxMode: TaxMode): Basket {
  const { id, calculated, purchaseCurrency, totals } = data!;
  const isCalculated = !isFalse(calculated);
  const lines = Object.entries(included?.lineItems ?? {})
    .filter(([lineId, line]) => !isTrue(line.hiddenGift) && toList(data!.lineItems ?? lineId).includes(lineId))
    .sort(([, a], [, b]) => (toNumber(a.position) ?? 0) - (toNumber(b.position) ?? 0))
    .map(([lineId, line]) => parseLine(lineId, line, taxMode, isCalculated));
  return {
    id,
    currency: purchaseCurrency,
    taxMode,
    lines,
    count: sumQuantities(lines),
    totals: isCalculated && totals ? parseTotals(totals, taxMode) : undefined,
  };
}

export const sumQuantities = (items: BasketItem[]): number =>
  Number(items.reduce((sum, { quantity }) => sum + quantity, 0).toFixed(6));

function parseLine(id: string, line: WireLine, taxMode: TaxMode, isBasketCalculated: boolean): BasketLine {
  const pricing = isBasketCalculated && !isFalse(line.calculated) ? line.pricing : undefined;
  return {
    id,
    sku: line.product,
    quantity: toNumber(line.quantity?.value) ?? 0,
    unit: line.quantity?.unit,
    unitPrice: parseMoney(pricing?.singleBasePrice?.[taxMode]),
    price: parseMoney(pricing?.price?.[taxMode]),
    isGift: isTrue(line.freeGift),
    isFixed: isTrue(line.quantityFixed),
  };
}

function parseTotals(totals: NonNullable<WireBasketData['totals']>, taxMode: TaxMode): BasketTotals {
  const amount = (name: string): Money | undefined => parseMoney(totals[name]?.[taxMode]);
  return {
    items: amount('itemTotal'),
    discount: amount('basketValueDiscountsTotal'),
    shipping: amount('shippingTotal'),
    surcharges: amount('surchargeTotal'),
    paymentCosts: amount('paymentCostsTotal'),
    tax: parseMoney(totals.grandTotal?.tax),
    total: amount('grandTotal'),
    payable: parseMoney(totals.grandTotal?.gross),
  };
}
