// All amounts are whole cents until they go on the wire.

export const CURRENCIES = ['USD', 'EUR'] as const;
export type Currency = (typeof CURRENCIES)[number];

const TAX_PER_TEN_THOUSAND: Record<Currency, number> = { USD: 825, EUR: 1900 };

export const usualTaxRate = (currency: Currency): number => TAX_PER_TEN_THOUSAND[currency] / 10_000;

export interface Taxed {
  gross: number;
  net: number;
}

export interface WireMoney {
  currency: string;
  value: number;
}

/** Splits a gross amount at the given tax rate, or at the currency's usual one. */
export function withTaxSplit(gross: number, currency: Currency, rate?: number): Taxed {
  const tax = rate === undefined ? TAX_PER_TEN_THOUSAND[currency] : rate * 10_000;
  return { gross, net: Math.round((gross * 10_000) / (10_000 + tax)) };
}

/** A catalogue price includes the usual tax. Where another rate applies, its net amount stays. */
export function taxedAt(price: number, currency: Currency, rate?: number): Taxed {
  const usual = withTaxSplit(price, currency);
  return rate === undefined ? usual : { net: usual.net, gross: Math.round(usual.net * (1 + rate)) };
}

/** Quantities have at most three decimals, so the product is exact before it is rounded. */
export function times({ gross, net }: Taxed, quantity: number): Taxed {
  const scale = (cents: number): number => Math.round((cents * Math.round(quantity * 1000)) / 1000);
  return { gross: scale(gross), net: scale(net) };
}

export const sum = (amounts: Taxed[]): Taxed =>
  amounts.reduce((a, b) => ({ gross: a.gross + b.gross, net: a.net + b.net }), { gross: 0, net: 0 });

export const wireMoney = (cents: number, currency: string): WireMoney => ({ currency, value: cents / 100 });

export const wireTaxed = ({ gross, net }: Taxed, currency: string): Record<'gross' | 'net' | 'tax', WireMoney> => ({
  gross: wireMoney(gross, currency),
  net: wireMoney(net, currency),
  tax: wireMoney(gross - net, currency),
});
