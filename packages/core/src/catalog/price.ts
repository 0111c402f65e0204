import { formatMoney, type Money, parseMoney, type TaxMode, type WireTaxedMoney } from '../money.js';
import { toList, toNumber, toPositive, type WireList, type WireNumber } from '../util/wire.js';
import type { ProductType } from './product-type.js';

export interface PriceTier {
  minQuantity: number;
  amount: Money;
}

export interface Price {
  /** What one unit costs, or the low end of a range. */
  amount: Money;
  /** The list price, only where it is higher. */
  list?: Money;
  /** Masters and retail sets have a range. */
  isRange: boolean;
  /** The high end of a range. Equal to `amount` if all choices cost the same; missing if ICM did not say. */
  max?: Money;
  /** Ascending. */
  tiers: PriceTier[];
  /** How many units the amount buys. */
  per: number;
  /** Such as `kg`, where ICM names one with the price. */
  unit?: string;
  /** Unknown for a price taken from the product's own fields. */
  taxMode?: TaxMode;
  /** A sum over several units, on an ICM that does not tell its scale prices. */
  mayBeLower?: boolean;
}

export type Bound = '' | 'Min' | 'Max' | 'SummedUp';
export type PriceKey = `${Bound}${'Sale' | 'List'}Price`;

interface WirePriceEntry extends WireTaxedMoney {
  minQuantity?: { value?: WireNumber };
  priceQuantity?: { value?: WireNumber; unit?: string };
}

export interface WirePrices {
  sku: string;
  prices?: Partial<Record<PriceKey, WireList<WirePriceEntry>>>;
}

const minQuantityOf = (entry: WirePriceEntry): number => toNumber(entry.minQuantity?.value) ?? 1;
const perOf = (entry: WirePriceEntry | undefined): number => toPositive(entry?.priceQuantity?.value) ?? 1;

const scalesOf = ({ prices }: WirePrices, key: PriceKey): WirePriceEntry[] =>
  toList(prices?.[key]).sort((a, b) => minQuantityOf(a) - minQuantityOf(b));

/** The one that holds for the quantity. A first one from 1 also holds for less. */
const entryAt = (wire: WirePrices, key: PriceKey, quantity: number): WirePriceEntry | undefined =>
  scalesOf(wire, key).findLast((entry, index) => minQuantityOf(entry) <= (index ? quantity : Math.max(quantity, 1)));

const effectiveEntry = (wire: WirePrices, bound: Bound, quantity = 1): WirePriceEntry | undefined =>
  entryAt(wire, `${bound}SalePrice`, quantity) ?? entryAt(wire, `${bound}ListPrice`, quantity);

/** Whether the scales start at one unit, as most do. Otherwise only the product's minimum tells which price comes first. */
export const startsAtOne = (wire: WirePrices): boolean =>
  [0, 1].includes(minQuantityOf(scalesOf(wire, 'SalePrice')[0] ?? {}));

/** The product type that the price keys give away. Nothing where they fit a master as well as a set. */
export function typeFromPrices(wire: WirePrices): ProductType | undefined {
  const [min, max, sum] = (['Min', 'Max', 'SummedUp'] as const).map((bound) => effectiveEntry(wire, bound));
  if (!min && !max && !sum) return 'simple';
  if (!max === !sum) return undefined;
  return max ? 'master' : 'retailSet';
}

/**
 * Reads an element of `productprices`.
 * @param lowest The least that can be ordered.
 */
export function parsePrices(wire: WirePrices, taxMode: TaxMode, type: ProductType, lowest = 1): Price | undefined {
  // A sale price that lacks the wanted tax mode gives no price: its list twin would be the wrong one.
  const amountAt = (bound: Bound): Money | undefined => parseMoney(effectiveEntry(wire, bound, lowest)?.[taxMode]);
  const range = rangeOf(type, amountAt);
  if (range) return { ...range, taxMode };

  const first = effectiveEntry(wire, '', lowest);
  const per = perOf(first);
  const list = entryAt(wire, 'ListPrice', lowest);
  const single = singleOf(amountAt(''), perOf(list) === per ? parseMoney(list?.[taxMode]) : undefined);
  const tiers = scalesOf(wire, 'SalePrice').flatMap((entry) => {
    const [amount, minQuantity] = [parseMoney(entry[taxMode]), minQuantityOf(entry)];
    // A tier may be priced for another number of units.
    return amount && minQuantity > lowest && entry !== first
      ? { minQuantity, amount: { ...amount, value: amount.value * (per / perOf(entry)) } }
      : [];
  });
  const unit = first?.priceQuantity?.unit;
  return single && { ...single, tiers, per, taxMode, ...(unit && { unit }) };
}

/** A price that only a smaller order than the least would pay is nobody's. */
export function fromQuantity(price: Price, lowest: number): Price {
  const tier = price.tiers.findLast(({ minQuantity }) => minQuantity <= lowest);
  return tier
    ? { ...price, amount: tier.amount, tiers: price.tiers.filter(({ minQuantity }) => minQuantity > lowest) }
    : price;
}

export function rangeOf(type: ProductType, amountAt: (bound: Bound) => Money | undefined): Price | undefined {
  if (type !== 'master' && type !== 'retailSet') return undefined;
  const max = amountAt(type === 'master' ? 'Max' : 'SummedUp');
  const amount = amountAt('Min') ?? (type === 'retailSet' ? max : undefined);
  return amount && { amount, max, isRange: true, tiers: [], per: 1 };
}

export function singleOf(amount: Money | undefined, list: Money | undefined): Price | undefined {
  const isReduced = amount && list?.currency === amount.currency && list.value > amount.value;
  return amount && { amount, list: isReduced ? list : undefined, isRange: false, tiers: [], per: 1 };
}

/** Whether ICM priced anything in a currency other than the given one. */
export function hasOtherCurrency({ prices }: WirePrices, currency: string): boolean {
  return Object.values(prices ?? {})
    .flatMap((entries) => toList(entries))
    .some((entry) => (parseMoney(entry.gross ?? entry.net)?.currency ?? currency) !== currency);
}

/** The amount, or both ends of a range. */
export function formatPrice({ amount, max }: Price, language: string): string {
  const ends = max && max.value > amount.value ? [amount, max] : [amount];
  return ends.map((end) => formatMoney(end, language)).join(' – ');
}
