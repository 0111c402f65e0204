import { formatterFor, type Money } from './money.js';

/** To the currency's smallest unit, halves up. What would become nothing keeps its digits. */
export function roundMoney({ value, currency }: Money): Money {
  const scale = 10 ** formatterFor(currency, 'en').resolvedOptions().minimumFractionDigits!;
  return { value: Math.round(Number((value * scale).toFixed(4))) / scale || Number(value.toFixed(8)), currency };
}
