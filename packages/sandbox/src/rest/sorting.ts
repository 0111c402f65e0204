import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import type { Call } from './call.js';

type Compare = (call: Call, a: Product, b: Product) => number;

function lowestPrice({ catalogue, currency }: Call, product: Product): number {
  const amounts = catalogue.amountsOf(product, 'Sale', currency);
  return amounts.Min ?? amounts[''] ?? Number.MAX_SAFE_INTEGER;
}

const byPrice: Compare = (call, a, b) => lowestPrice(call, a) - lowestPrice(call, b);

const SORTINGS = new Map<string, Compare>([
  ['name', ({ locale }, a, b) => inLocale(a.name, locale).localeCompare(inLocale(b.name, locale), locale.slice(0, 2))],
  ['ProductSalePriceGross', byPrice],
  ['ProductSalePriceNet', byPrice],
  ['AverageRating', (_, a, b) => (a.rating?.[0] ?? 0) - (b.rating?.[0] ?? 0)],
]);

export function sortBy(call: Call, products: Product[], sortKey = ''): Product[] {
  const [, attribute = '', direction] = /^(.+)-(asc|desc)$/.exec(sortKey) ?? [];
  const compare = SORTINGS.get(attribute);
  return compare ? products.toSorted((a, b) => compare(call, a, b) * (direction === 'asc' ? 1 : -1)) : products;
}

/** The fields of a list that say how it can be sorted. */
export function sortOptions(): object {
  const options = [...SORTINGS.keys()].flatMap((attribute) =>
    ['asc', 'desc'].map((direction) => ({ type: 'SortableAttribute', name: `${attribute}-${direction}`, direction })),
  );
  return {
    sortKeys: options.map(({ name }) => name),
    sortableAttributes: Object.fromEntries(options.map((option) => [option.name, option])),
  };
}
