import { formatterFor, type Money } from './money.js';

/** To the currency's smallest unit, halves up. */
export function roundMoney({ value, currency }: Money): Money {
  const scale = 10 ** formatterFor(currency, 'en').resolvedOptions().maximumFractionDigits!;
  return { value: Math.round(Number((value * scale).toFixed(4))) / scale, currency };
}
