// What few pages need. The catalogue imports it on first use.
import type { IcmError } from '../errors.js';
import { toLinkUrl } from '../util/urls.js';
import { isTrue, toList, toPositive, type WireBoolean, type WireList } from '../util/wire.js';
import { type Measure, valueOf } from './attributes.js';
import { readAll, type WirePage } from './paging.js';
import { skuOfLink, type WireLink } from './product-link.js';
import type { ShopAccess } from './sources.js';

export interface ProductPart {
  sku: string;
  name?: string;
  quantity: number;
}

/** SKUs by link type, such as `accessory` or `crossselling`. */
export type ProductLinks = Partial<Record<string, string[]>>;

export interface Promotion {
  id: string;
  /** May hold HTML. */
  title: string;
  /** Each may hold HTML. */
  details: string[];
  url?: string;
}

interface WirePromotion {
  name?: string;
  title?: string;
  longTitle?: string;
  description?: string;
  ruleDescription?: string;
  legalContentMessage?: string;
  disableMessages?: WireBoolean;
  useExternalUrl?: WireBoolean;
  externalUrl?: string;
}

export async function loadParts({ catalog }: ShopAccess, sku: string): Promise<ProductPart[]> {
  const { type } = await catalog.product(sku);
  if (type !== 'bundle' && type !== 'retailSet') return [];
  const resource = type === 'bundle' ? 'bundles' : 'partOfRetailSet';
  const elements = await readAll<WireLink>((page) => catalog.read(['products', sku, resource], page));
  return elements.flatMap((link) => {
    const part = skuOfLink(link);
    const quantity = toPositive((valueOf(link.attributes, 'quantity') as Measure | undefined)?.value) ?? 1;
    return part ? [{ sku: part, name: link.title, quantity }] : [];
  });
}

export async function loadLinks({ catalog }: ShopAccess, sku: string): Promise<ProductLinks> {
  type Group = { linkType: string; productLinks?: WireList<WireLink> };
  const answer = await catalog.read<WirePage<Group>>(['products', sku, 'links']).catch(nothingIfMissing);
  // No answer may also mean that there is no such product.
  if (!answer) await catalog.summary(sku);
  const links = new Map<string, string[]>();
  for (const { linkType, productLinks } of toList(answer?.elements)) {
    const skus = toList(productLinks).flatMap((link) => skuOfLink(link) ?? []);
    if (skus.length) links.set(linkType, [...(links.get(linkType) ?? []), ...skus]);
  }
  return Object.fromEntries(links);
}

/** Only those that are meant to be shown. */
export async function loadPromotions(shop: ShopAccess, promotionIds: string[]): Promise<Promotion[]> {
  const promotions = promotionIds.map((id) => shop.catalog.cached(`promotion ${id}`, () => loadPromotion(shop, id)));
  return toList<Promotion>((await Promise.all(promotions)) as Promotion[]);
}

async function loadPromotion({ catalog, settings }: ShopAccess, id: string): Promise<Promotion | undefined> {
  const wire = await catalog.read<WirePromotion>(['promotions', id]).catch(nothingIfMissing);
  const title = wire?.title || wire?.longTitle || wire?.name;
  if (!title || isTrue(wire.disableMessages)) return undefined;
  const texts = new Set([wire.longTitle, wire.description, wire.ruleDescription, wire.legalContentMessage]);
  return {
    id,
    title,
    details: [...texts].filter((text): text is string => Boolean(text) && text !== title),
    url: isTrue(wire.useExternalUrl) ? toLinkUrl(wire.externalUrl, settings.url) : undefined,
  };
}

const nothingIfMissing = (error: IcmError): Promise<undefined> | undefined =>
  error.status === 404 ? undefined : Promise.reject(error);
