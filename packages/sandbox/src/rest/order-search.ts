import { isDate } from '../checkout/delivery-dates.js';
import { type Order, statusCodeOf } from '../orders/orders.js';
import type { Switches } from '../switches.js';

const MAX_LIMIT = 200;

const SEARCHED: Record<string, (order: Order) => string[]> = {
  documentNumber: ({ number }) => [number],
  customerOrderID: ({ contents: { details } }) => (details.reference ? [details.reference] : []),
  lineItem_product: ({ contents }) => contents.lines.map(({ product }) => product.sku),
};

function fits(text: string, pattern: string): boolean {
  const source = pattern
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 'is').test(text);
}

/** The query without what this version of the Order API does not know, and so passes over. */
export function knownQuery(url: string, { orderApi }: Switches): URLSearchParams {
  const all = [...new URL(url).searchParams];
  return new URLSearchParams(orderApi === '1.3' ? all.filter(([name]) => /^(page|filter)\[/.test(name)) : all);
}

export const isValidQuery = (query: URLSearchParams): boolean =>
  [...query].every(([name, value]) => {
    if (Object.hasOwn(SEARCHED, name)) return !/^[*?]/.test(value);
    if (name.startsWith('creationDate')) return isDate(value);
    return !['limit', 'offset', 'page[limit]'].includes(name) || /^\d+$/.test(value);
  });

export function matches(order: Order, query: URLSearchParams): boolean {
  const day = order.created.toISOString().slice(0, 10);
  const statuses = query.getAll('filter[statusCode]').flatMap((list) => list.split(','));
  const isFound = Object.entries(SEARCHED).every(
    ([name, textsOf]) =>
      !query.has(name) || query.getAll(name).some((pattern) => textsOf(order).some((text) => fits(text, pattern))),
  );
  return (
    isFound &&
    (!statuses.length || statuses.includes(statusCodeOf(order))) &&
    day >= (query.get('creationDateFrom') ?? day) &&
    day <= (query.get('creationDateTo') ?? day)
  );
}

export const windowOf = (query: URLSearchParams): Record<'limit' | 'offset', number> => ({
  limit: Math.min(Number(query.get('limit') ?? query.get('page[limit]') ?? MAX_LIMIT), MAX_LIMIT),
  offset: Number(query.get('offset')),
});
