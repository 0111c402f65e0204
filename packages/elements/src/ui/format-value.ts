import { formatMoney, formatPrice, type Measure, type Money, type Price } from '@icm-elements/core';
import { translator } from '../runtime/language/translate.js';
import { formatValueTexts } from './format-value.texts.js';

/** Any value of a product, as text in the shopper's language. Empty for what has no sensible text. */
export function formatValue(value: unknown, language: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return translator(formatValueTexts, language)(value ? 'yes' : 'no');
  if (typeof value === 'number')
    return Number.isNaN(value) ? '' : value.toLocaleString(language, { maximumFractionDigits: 10 });
  if (typeof value !== 'object' || !value) return '';
  // ICM sends a day as midnight UTC, which is the day before in America.
  if (value instanceof Date) return value.toLocaleDateString(language, { dateStyle: 'medium', timeZone: 'UTC' });
  if (Array.isArray(value))
    return value
      .map((each) => formatValue(each, language))
      .filter(Boolean)
      .join(', ');
  if ('currency' in value) return formatMoney(value as Money, language);
  if ('unit' in value)
    return `${formatValue((value as Measure).value, language)}\u00a0${(value as Measure).unit}`.trim();
  if ('amount' in value) return formatPrice(value as Price, language);
  return 'name' in value ? formatValue(value.name, language) : '';
}
