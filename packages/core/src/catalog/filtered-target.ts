import { filterParameters, idsOfCategory, type ListSource, readSelection } from './filter-selection.js';

/** Where ICM has a source's `products` and `productfilters`, and the query that both take. */
export function filteredTarget({ category, search, filter, selection }: ListSource): {
  parent: string[];
  query: Record<string, string | string[]>;
} {
  const { path = idsOfCategory(category ?? ''), parameters } = readSelection(selection);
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
