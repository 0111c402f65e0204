// All amounts are whole cents until they go on the wire.

export const CURRENCIES = ['USD', 'EUR'] as const;
export type Currency = (typeof CURRENCIES)[number];

const TAX_PER_TEN_THOUSAND: Record<Currency, number> = { USD: 825, EUR: 1900 };

export interface Taxed {
  gross: number;
  net: number;
}

export interface WireMoney {
  currency: string;
  value: number;
}

export const withTaxSplit = (gross: number, currency: Currency): Taxed => ({
  gross,
  net: Math.round((gross * 10_000) / (10_000 + TAX_PER_TEN_THOUSAND[currency])),
});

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
