import type { Locale } from '../locales.js';

export interface Country {
  /** On what is shipped there: 0.19 is 19%. */
  taxRate: number;
  /** Names by code. */
  regions: Record<string, string>;
  needsRegion?: boolean;
  postalCode?: RegExp;
}

/** Where the shop ships to. Germany has regions, though its addresses need none. */
// prettier-ignore
export const COUNTRIES = new Map<string, Country>([
  ['US', { taxRate: 0.0825, regions: { CA: 'California', NY: 'New York', OR: 'Oregon' }, needsRegion: true, postalCode: /^\d{5}(-\d{4})?$/ }],
  ['DE', { taxRate: 0.19, regions: { BY: 'Bayern', BE: 'Berlin', TH: 'Thüringen' }, postalCode: /^\d{5}$/ }],
  ['FR', { taxRate: 0.2, regions: {}, postalCode: /^\d{5}$/ }],
  ['GB', { taxRate: 0.2, regions: {}, postalCode: /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/ }],
  ['CA', { taxRate: 0.05, regions: { BC: 'British Columbia', ON: 'Ontario', QC: 'Québec' }, needsRegion: true }],
  ['CH', { taxRate: 0.081, regions: {} }],
]);

export const countryName = (code: string, locale: Locale): string | undefined =>
  new Intl.DisplayNames(locale.replace('_', '-'), { type: 'region' }).of(code);
