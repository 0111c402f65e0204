import { CATEGORIES } from '../catalogue/categories.js';
import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { type Call, routes } from './call.js';
import { pageOf } from './paging.js';
import { productStub } from './product-wire.js';
import { plain } from './replies.js';
import { sortBy, sortOptions } from './sorting.js';

const withoutAccents = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();

/** A search index holds either the masters or their variations. */
const listed = ({ catalogue, switches }: Call): Product[] =>
  catalogue.products.filter(({ type }) => type !== (switches.listsShowVariations ? 'master' : 'variation'));

function search(call: Call, term: string): Product[] {
  const words = withoutAccents(term).match(/[^\s*]+/g) ?? [];
  return listed(call).filter(({ sku, name, summary }) => {
    const text = withoutAccents(`${sku} ${inLocale(name, call.locale)} ${inLocale(summary, call.locale)}`);
    return words.every((word) => text.includes(word));
  });
}

function list(call: Call, products: Product[], query: Record<string, string>): Response {
  const { maxPageSize, listTotals, sortKeysUnasked } = call.switches;
  const sorted = sortBy(call, products, query.sortKey);
  const { items, envelope } = pageOf(sorted, query, maxPageSize, call.switches);
  return Response.json({
    ...(listTotals ? envelope : { type: envelope.type }),
    name: 'products',
    elements: (listTotals ? items : sorted).map((product) => productStub(call, product, query)),
    ...((sortKeysUnasked || query.returnSortKeys === 'true') && sortOptions()),
  });
}

/** Those without products are left out. */
function categoriesBelow(call: Call, parent: string[], depth: number): object[] {
  const nameOf = (ids: string[]): string => inLocale(CATEGORIES.get(ids.join('/'))!, call.locale);
  return [...CATEGORIES.keys()]
    .filter((path) => listed(call).some(({ category }) => `${category}/`.startsWith(`${path}/`)))
    .map((path) => path.split('/'))
    .filter((ids) => ids.slice(0, -1).join() === parent.join())
    .map((ids) => ({
      type: 'Category',
      id: ids.at(-1),
      name: nameOf(ids),
      hasOnlineProducts: true,
      categoryPath: ids.map((id, index) => ({ id, name: nameOf(ids.slice(0, index + 1)) })),
      ...(depth > 0 && { subCategories: categoriesBelow(call, ids, depth - 1) }),
    }));
}

export const listRoutes = routes()
  .get('/products', ({ env, req }) => {
    const { MasterSKU, searchTerm = '' } = req.query();
    return list(env, MasterSKU ? env.catalogue.variationsOf(MasterSKU) : search(env, searchTerm), req.query());
  })
  .get('/categories', ({ env, req }) =>
    Response.json({
      type: 'ResourceCollection',
      name: 'categories',
      elements: categoriesBelow(env, [], req.query('view') === 'tree' ? Number(req.query('limit') ?? 0) : 0),
    }),
  )
  .get('/categories/*', ({ env, req }) => {
    const path = /^\/categories\/(.+)\/products$/.exec(env.path)?.[1] ?? '';
    if (!CATEGORIES.has(path)) return plain(404, 'Not Found');
    return list(
      env,
      listed(env).filter(({ category }) => `${category}/`.startsWith(`${path}/`)),
      req.query(),
    );
  })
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
