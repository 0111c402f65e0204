import { type Money, parseMoney, type WireMoney } from '../money.js';
import type { Shop } from '../shop.js';
import type { Tracked } from '../util/tracked.js';
import { toList } from '../util/wire.js';
import { valueOf } from './attributes.js';
import { skuOfLink } from './product-link.js';

export interface Warranty {
  sku: string;
  name: string;
  /** For one unit of the product. Missing if ICM has none in the shop's currency. */
  price?: Money;
}

async function loadWarranties(shop: Shop, productSku: string): Promise<Warranty[]> {
  const { wireWarranties, type } = await shop.catalog.product(productSku);
  // Neither becomes a line of the basket itself.
  if (type === 'master' || type === 'retailSet') return [];
  const { currency } = await shop.configure();
  return toList(wireWarranties).flatMap((link) => {
    const sku = skuOfLink(link);
    const price = parseMoney(valueOf(link.attributes, 'WarrantyPrice') as WireMoney | undefined);
    const isShown = !currency || price?.currency === currency;
    return sku ? { sku, name: link.title || sku, price: isShown ? price : undefined } : [];
  });
}

/** They come with the product's details, but are an answer of their own, since their prices age sooner than those. */
export function listWarranties(shop: Shop, sku: string): Tracked<Warranty[]> {
  const key = `warranties ${sku}`;
  return shop.ask(key, () => shop.catalog.cached(key, () => loadWarranties(shop, sku)));
}
