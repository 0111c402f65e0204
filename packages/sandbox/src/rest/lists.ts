import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { type Call, routes } from './call.js';
import { applyFilters, filtersWire } from './filters.js';
import { pageOf } from './paging.js';
import { productStub } from './product-wire.js';
import { sortBy, sortOptions } from './sorting.js';

const withoutAccents = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();

/** A search index holds either the masters or their variations. */
export const listed = ({ catalogue, switches }: Call): Product[] =>
  catalogue.products.filter(({ type }) => type !== (switches.listsShowVariations ? 'master' : 'variation'));

export function search(call: Call, term: string): Product[] {
  const words = withoutAccents(term).match(/[^\s*]+/g) ?? [];
  return listed(call).filter(({ sku, name, summary }) => {
    const text = withoutAccents(`${sku} ${inLocale(name, call.locale)} ${inLocale(summary, call.locale)}`);
    return words.every((word) => text.includes(word));
  });
}

export function list(call: Call, products: Product[], query: Record<string, string>): Response {
  const { maxPageSize, listTotals, sortKeysUnasked } = call.switches;
  const sorted = sortBy(call, applyFilters(call, products, query), query.sortKey);
  const { items, envelope } = pageOf(sorted, query, maxPageSize, call.switches);
  return Response.json({
    ...(listTotals ? envelope : { type: envelope.type }),
    name: 'products',
    elements: (listTotals ? items : sorted).map((product) => productStub(call, product, query)),
    ...((sortKeysUnasked || query.returnSortKeys === 'true') && sortOptions()),
  });
}

const found = (call: Call, { MasterSKU, searchTerm = '' }: Record<string, string>): Product[] =>
  MasterSKU ? call.catalogue.variationsOf(MasterSKU) : search(call, searchTerm);

export const listRoutes = routes()
  .get('/products', ({ env, req }) => list(env, found(env, req.query()), req.query()))
  .get('/productfilters', ({ env, req }) => Response.json(filtersWire(env, found(env, req.query()), req.query())))
  .get('/suggest', ({ env, req }) => {
    const start = withoutAccents(req.query('SearchTerm') ?? '');
    const words = listed(env).flatMap(
      ({ name }) =>
        inLocale(name, env.locale)
          .toLowerCase()
          .match(/\p{Letter}{3,}/gu) ?? [],
    );
    const terms = [...new Set(words)].filter((word) => start && withoutAccents(word).startsWith(start)).sort();
    return Response.json({
      type: 'SuggestTerms',
      name: 'suggest',
      elements: terms.map((term) => ({ type: 'SuggestTerm', term })),
    });
  });
