import { type Brand, type FormatName, FORMATS } from './formats.js';
import { type Choices, type LayoutName, type LayoutOption, LAYOUTS } from './layouts.js';

/** All that the URL holds. The shop is not part of it, so that no link can choose one. */
export interface BuilderState extends Choices {
  layout: LayoutName;
  brand: Brand;
  format: FormatName;
}

export type Change = (changes: Partial<BuilderState>) => void;

export const MAX_PRODUCTS = 48;
export const RADII = { '0': 'Square', '': 'Soft', '1.5em': 'Round' };

const COLOR = /^#[\da-f]{6}$/i;

const keyIn = <Key extends string>(record: Record<Key, unknown>, key: string | null): Key | undefined =>
  key !== null && Object.hasOwn(record, key) ? (key as Key) : undefined;

export function fitsOption({ type, isWhole }: LayoutOption, value: string): boolean {
  if (isWhole && value.includes('.')) return false;
  if (type === 'number') return /^\d{1,4}(\.\d{1,3})?$/.test(value) && Number(value) > 0;
  return typeof type === 'string' ? value.length <= 200 : Object.hasOwn(type, value);
}

/** Whatever does not fit is left at its default. */
export function readState(query: URLSearchParams): BuilderState {
  const layout = keyIn(LAYOUTS, query.get('layout')) ?? 'card';
  const color = (name: string): string | undefined => COLOR.exec(query.get(name) ?? '')?.[0];
  const options = LAYOUTS[layout].options.filter(
    (option) => query.get(option.name) && fitsOption(option, query.get(option.name)!),
  );
  return {
    layout,
    skus: [...new Set(query.getAll('sku').filter(Boolean))].slice(0, MAX_PRODUCTS),
    category: query.get('category') ?? '',
    search: query.get('search') ?? '',
    options: Object.fromEntries(options.map(({ name }) => [name, query.get(name)!])),
    brand: { accent: color('accent'), 'sale-color': color('sale-color'), radius: keyIn(RADII, query.get('radius')) },
    format: keyIn(FORMATS, query.get('format')) ?? 'html',
  };
}

export function writeState({ layout, skus, category, search, options, brand, format }: BuilderState): URLSearchParams {
  const entries = [
    ['layout', layout],
    ...skus.map((sku) => ['sku', sku]),
    ...Object.entries({ category, search, ...options, ...brand, format }),
  ];
  return new URLSearchParams(entries.filter((entry): entry is [string, string] => Boolean(entry[1])));
}
