import { CATEGORIES, categoryRefOf, isInMenu, isWithin } from '../catalogue/categories.js';
import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import { type Call, uriOf } from './call.js';
import { imagesWire } from './image-wire.js';
import { unlessEmpty } from './replies.js';

function stepWire(call: Call, path: string): { id: string; name: string; uri: string } {
  const ids = path.split('/');
  return {
    id: ids.at(-1)!,
    name: inLocale(CATEGORIES.get(path)!, call.locale),
    uri: uriOf(call, 'categories', ...ids),
  };
}

/** What names a category, wherever it is mentioned. */
function headWire(call: Call, path: string): object {
  const steps = path.split('/').map((_, index, ids) => stepWire(call, ids.slice(0, index + 1).join('/')));
  return { ...steps.at(-1), categoryPath: steps.map((step) => ({ type: 'CategoryPath', ...step })) };
}

export const defaultCategoryWire = (call: Call, { category }: Product): object | undefined =>
  category ? { type: 'DefaultCategory', ...headWire(call, category) } : undefined;

/** Those without products are left out. The roots are below `''`. */
export const pathsBelow = ({ catalogue }: Call, parent: string): string[] =>
  [...CATEGORIES.keys()].filter(
    (path) =>
      path.split('/').slice(0, -1).join('/') === parent && catalogue.products.some((each) => isWithin(each, path)),
  );

/** @param depth How many levels of subcategories it holds. */
export function categoryWire(call: Call, path: string, depth: number, query: Record<string, string>): object {
  const products = call.catalogue.products.filter((product) => isWithin(product, path));
  const below = pathsBelow(call, path);
  return {
    type: 'Category',
    ...headWire(call, path),
    categoryRef: categoryRefOf(path),
    online: '1',
    attributes: isInMenu(path) ? undefined : [{ name: 'ShowInMenu', type: 'String', value: call.switches.notInMenu }],
    hasOnlineProducts: query.omitHasOnlineProducts === 'true' ? undefined : products.length > 0,
    hasOnlineSubCategories: below.length > 0,
    images: query.imageView === 'NO-IMAGE' ? undefined : imagesWire(products.find(({ art }) => art)?.art, ['front']),
    subCategories: depth > 0 ? unlessEmpty(below.map((each) => categoryWire(call, each, depth - 1, query))) : undefined,
  };
}
