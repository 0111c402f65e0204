import { filterParameters, idsOfCategory, type ListSource, readSelection } from './filter-selection.js';

export const isWithin = (path: string[], root: string[]): boolean => root.every((id, index) => path[index] === id);

/** Where ICM has a source's `products` and `productfilters`, and the query that both take. */
export function filteredTarget({ category, search, filter, selection }: ListSource): {
  parent: string[];
  query: Record<string, string | string[]>;
} {
  const own = idsOfCategory(category ?? '');
  const { path: chosen, parameters } = readSelection(selection);
  const path = chosen && isWithin(chosen, own) ? chosen : own;
  // The author's come last, and so replace the shopper's.
  const filters = [parameters, filterParameters(filter)].flatMap((each) =>
    [...each.keys()].map((name) => [name, each.getAll(name)] as const),
  );
  return {
    parent: path.length ? ['categories', ...path] : [],
    query: {
      ...Object.fromEntries(filters),
      ...(search ? { searchTerm: search } : { productFilter: 'fallback_searchquerydefinition' }),
    },
  };
}
