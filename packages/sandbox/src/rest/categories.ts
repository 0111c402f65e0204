import type { Context } from 'hono';
import { findCategory, isWithin } from '../catalogue/categories.js';
import type { Product } from '../catalogue/types.js';
import { type Call, routes } from './call.js';
import { categoryWire, pathsBelow } from './category-wire.js';
import { filtersWire } from './filters.js';
import { list, search } from './lists.js';
import { plain } from './replies.js';

type Query = Record<string, string>;

function forCategory(handle: (call: Call, path: string, query: Query) => Response) {
  return ({ env, req }: Context<{ Bindings: Call }>): Response => {
    const path = findCategory(req.param('key')!);
    return path ? handle(env, path, req.query()) : plain(404, 'Not Found');
  };
}

const productsIn = (call: Call, path: string, { searchTerm = '' }: Query): Product[] =>
  search(call, searchTerm).filter((product) => isWithin(product, path));

const depthOf = ({ view, limit }: Query, usual: number): number => (view === 'tree' ? Number(limit ?? usual) : usual);

export const categoryRoutes = routes()
  .get('/categories', ({ env, req }) =>
    Response.json({
      type: 'ResourceCollection',
      name: 'categories',
      elements: pathsBelow(env, '').map((path) => categoryWire(env, path, depthOf(req.query(), 0), req.query())),
    }),
  )
  .get(
    '/categories/:key{.+}/products',
    forCategory((call, path, query) => list(call, productsIn(call, path, query), query)),
  )
  .get(
    '/categories/:key{.+}/productfilters',
    forCategory((call, path, query) => Response.json(filtersWire(call, productsIn(call, path, query), query, path))),
  )
  .get(
    '/categories/:key{.+}',
    forCategory((call, path, query) => Response.json(categoryWire(call, path, depthOf(query, 1), query))),
  );
