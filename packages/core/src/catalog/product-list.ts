import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Shop } from '../shop.js';
import { loadCode } from '../util/load-code.js';
import type { Tracked } from '../util/tracked.js';
import { toList, type WireList } from '../util/wire.js';
import type { WireAttributeGroup } from './attributes.js';
import type { ListSource } from './filter-selection.js';
import { readPages, type WirePage } from './paging.js';
import { skuOfLink, type WireLink } from './product-link.js';
import { parseSummary, type ProductSummary, type WireProduct } from './product.js';

export interface ListQuery extends ListSource {
  sortKey?: string;
  offset: number;
  amount: number;
}

export interface SortOption {
  key: string;
  /** ICM's name for the attribute that it sorts by, if it gave one. */
  name?: string;
}

export interface ProductList {
  skus: string[];
  total: number;
  sortOptions: SortOption[];
}

interface WireStub extends WireLink {
  description?: string;
  attributeGroup?: WireAttributeGroup;
}

interface WireListPage extends WirePage<WireStub> {
  sortKeys?: WireList<string>;
  sortableAttributes?: Record<string, { name?: string; displayName?: string }>;
}

const STUB_FIELDS =
  'sku,availability,manufacturer,image,minOrderQuantity,maxOrderQuantity,stepQuantity,inStock,promotions,' +
  'packingUnit,mastered,productMaster,productMasterSKU,roundedAverageRating,retailSet,salePrice,listPrice';

/** One page of a category or a search. Its products enter the catalogue, so their tiles need no request. */
export function listProducts(shop: Shop, query: ListQuery): Tracked<ProductList> {
  const key = `list ${JSON.stringify(query)}`;
  return shop.ask(key, () => shop.catalog.cached(key, () => readList(shop, query)));
}

async function readList(shop: Shop, query: ListQuery): Promise<ProductList> {
  const read = (offset: number, amount: number): Promise<WireListPage> => readPage(shop, { ...query, offset, amount });
  const { elements, total, firstPage } = await readPages<WireStub, WireListPage>(read, query.offset, query.amount);
  const products = elements.flatMap((stub) => parseStub(stub, shop.settings.url) ?? []);
  for (const product of products) shop.catalog.remember(product);
  const { listsMasters } = await shop.configure();
  const skus = products.map(({ sku, type, masterSku }) => (listsMasters && type === 'variation' && masterSku) || sku);
  return { skus: [...new Set(skus)], total, sortOptions: parseSortOptions(firstPage) };
}

/** Words that complete what the shopper has typed. */
export function suggestTerms({ catalog }: Shop, text: string): Tracked<string[]> {
  return catalog.cached(`suggest ${text}`, async () => {
    const { elements } = await catalog.read<WirePage<{ term?: string }>>(['suggest'], { SearchTerm: text });
    return [...new Set(toList(elements).flatMap(({ term }) => term || []))];
  });
}

async function readPage(shop: Shop, query: ListQuery): Promise<WireListPage> {
  const { category, search, filter, selection, sortKey, offset, amount } = query;
  const categoryPath = category?.split(category.includes('/') ? '/' : '.').filter((id) => /[^.]/.test(id));
  const target =
    filter || selection
      ? (await loadCode(import('./filtered-target.js'))).filteredTarget(query)
      : categoryPath
        ? { parent: ['categories', ...categoryPath], query: { productFilter: 'fallback_searchquerydefinition' } }
        : { parent: [], query: { searchTerm: search ?? '' } };
  try {
    return await shop.catalog.read([...target.parent, 'products'], {
      ...(target.query as IcmRequest['query']),
      ...(sortKey ? { sortKey } : {}),
      offset: String(offset),
      amount: String(amount),
      returnSortKeys: 'true',
      attrs: STUB_FIELDS,
      attributeGroup: 'PRODUCT_LABEL_ATTRIBUTES',
    });
  } catch (error) {
    if (!category || (error as IcmError).status !== 404) throw error;
    throw new IcmError(
      'unknown-category',
      `Unknown category ${JSON.stringify(category)} in channel ${shop.settings.channel}. ` +
        'Give its whole path of ids, such as category="home/kitchen".',
    );
  }
}

/** A stub holds the fields of a product as a list of attributes, some in other shapes. */
function parseStub(stub: WireStub, icmUrl: string): ProductSummary | undefined {
  const sku = skuOfLink(stub);
  if (!sku) return undefined;
  const fields = Object.fromEntries(
    toList(stub.attributes).map(({ name = '', value }) => [
      name,
      name.endsWith('Quantity') ? ((value as { value?: unknown } | null)?.value ?? value) : value,
    ]),
  );
  const wire: WireProduct = {
    ...fields,
    sku,
    productName: stub.title,
    shortDescription: stub.description,
    images: typeof fields.image === 'string' ? { effectiveUrl: fields.image } : [],
    promotions: (fields.promotions as WirePage<WireLink> | undefined)?.elements,
    attributeGroups: { PRODUCT_LABEL_ATTRIBUTES: stub.attributeGroup },
  };
  const summary = parseSummary(wire, icmUrl);
  // For these, a stub has one amount where the range belongs.
  return summary.type === 'master' || summary.type === 'retailSet' ? { ...summary, ownPrice: undefined } : summary;
}

function parseSortOptions({ sortKeys, sortableAttributes }: WireListPage): SortOption[] {
  if (!sortableAttributes) return toList(sortKeys).map((key) => ({ key }));
  return Object.entries(sortableAttributes).flatMap(([id, { name = id, displayName }]) =>
    (/-(asc|desc)$/.test(name) ? [name] : [`${name}-asc`, `${name}-desc`]).map((key) => ({ key, name: displayName })),
  );
}
