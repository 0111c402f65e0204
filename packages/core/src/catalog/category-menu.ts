import { pwaUrl, starterStoreUrl } from '../links.js';
import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import { toList } from '../util/wire.js';
import { type Category, parseCategories, type WireCategory } from './categories.js';
import { idsOfCategory } from './filter-selection.js';
import type { WirePage } from './paging.js';

export interface MenuQuery {
  /** The category whose children come first. Without one, the catalogues do. */
  root?: string;
  levels: number;
}

const isInMenu = ({ attributes }: WireCategory): boolean =>
  !toList(attributes).some(({ name, value }) => name === 'ShowInMenu' && /^false$/i.test(String(value)));

const cutTo = (levels: number, all: Category[]): Category[] =>
  levels ? all.map((each) => ({ ...each, children: cutTo(levels - 1, each.children) })) : [];

/** The categories that the shop wants in its menus. */
export function categoryMenu(shop: Shop, { root = '', levels }: MenuQuery): Tracked<Category[]> {
  const ids = idsOfCategory(root);
  const key = `menu ${JSON.stringify([levels, ...ids])}`;
  const read = async (): Promise<Category[]> => {
    const answer = await shop.catalog.read<WirePage<WireCategory> & WireCategory>(['categories', ...ids], {
      view: 'tree',
      // Whether the category that is asked for counts as a level is not known.
      limit: String(ids.length ? levels + 1 : levels),
      omitHasOnlineProducts: 'true',
      imageView: 'NO-IMAGE',
    });
    const prefix = ids.map((id) => `${id}/`).join('');
    return cutTo(levels, parseCategories(prefix ? answer.subCategories : answer.elements, prefix, isInMenu));
  };
  return shop.ask(key, () => shop.catalog.cached(key, read));
}

/**
 * A category's page in the storefront.
 * @param pattern An address of your own instead, with `{path}` or `{id}`.
 */
export function categoryUrl(shop: Shop, category: string, pattern?: string): string {
  const ids = idsOfCategory(category).map(encodeURIComponent);
  // A template's URL function encodes the braces.
  if (pattern)
    return pattern.replace(/(?:\{|%7B)(path|id)(?:\}|%7D)/gi, (_, name) =>
      name === 'id' ? ids.at(-1)! : ids.join('/'),
    );
  return shop.settings.storefront === 'pwa'
    ? pwaUrl(shop, `category/${ids.join('.')}`)
    : `${starterStoreUrl(shop)}/ViewStandardCatalog-Browse?CatalogID=${ids[0]}&CategoryName=${ids.at(-1)}`;
}
