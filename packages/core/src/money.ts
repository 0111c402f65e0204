import { cached } from './util/cached.js';
import { toNumber, type WireNumber } from './util/wire.js';

export interface Money {
  value: number;
  /** ISO 4217, always as ICM sent it. */
  currency: string;
}

export type TaxMode = 'gross' | 'net';

export interface WireMoney {
  value?: WireNumber;
  currency?: string;
  currencyMnemonic?: string;
}

export type WireTaxedMoney = Partial<Record<TaxMode | 'tax', WireMoney>>;

/** ICM marks a missing price with the currency `N/A`. */
export function parseMoney(wire: WireMoney | undefined): Money | undefined {
  const value = toNumber(wire?.value);
  const currency = wire?.currency ?? wire?.currencyMnemonic ?? '';
  return value !== undefined && /^[A-Z]{3}$/.test(currency) ? { value, currency } : undefined;
}

// Building a formatter costs far more than using it.
const formatters = new Map<string, Intl.NumberFormat>();

export function formatterFor(currency: string, language: string): Intl.NumberFormat {
  // A screw may cost 0.004. Beyond eight places there is only the noise of floating point.
  const create = (): Intl.NumberFormat =>
    new Intl.NumberFormat(language, { style: 'currency', currency, maximumFractionDigits: 8 });
  return cached(formatters, language + currency, create);
}

/** @param language A BCP 47 tag such as `de-DE`. */
export const formatMoney = ({ value, currency }: Money, language: string): string =>
  formatterFor(currency, language).format(value);
