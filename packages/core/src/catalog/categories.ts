import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import { toList, type WireList } from '../util/wire.js';
import type { WirePage } from './paging.js';

export interface Category {
  /** Its ids from the root on, as a list's `category` takes them. */
  path: string;
  name: string;
  children: Category[];
}

export interface WireCategory {
  id?: string;
  name?: string;
  categoryPath?: WireList<{ id?: string }>;
  attributes?: WireList<{ name?: string; value?: unknown }>;
  subCategories?: WireList<WireCategory>;
}

const DEPTH = 3;

/** The catalogues, with their categories to three levels. */
export function listCategories({ catalog }: Shop): Tracked<Category[]> {
  return catalog.cached('categories', async () => {
    const { elements } = await catalog.read<WirePage<WireCategory>>(['categories'], {
      view: 'tree',
      limit: String(DEPTH),
    });
    return parseCategories(elements, '');
  });
}

export function parseCategories(
  wire: WireList<WireCategory> | undefined,
  prefix: string,
  isWanted: (category: WireCategory) => boolean = () => true,
): Category[] {
  return toList(wire)
    .filter(isWanted)
    .flatMap(({ id, name, categoryPath, subCategories }) => {
      const own = id ?? toList(categoryPath).at(-1)?.id;
      if (!own) return [];
      // Without a slash, a dot in the id would be read as the PWA's separator.
      const path = prefix || !own.includes('.') ? prefix + own : `/${own}`;
      return { path, name: name || own, children: parseCategories(subCategories, `${path}/`, isWanted) };
    });
}
