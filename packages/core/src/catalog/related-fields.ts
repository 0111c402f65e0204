// What a product leads to. Most have no variations, parts or promotions, so the code that reads those waits for one.
import { loadCode } from '../util/load-code.js';
import type { ShopAccess } from './sources.js';

const related = (): Promise<typeof import('./related.js')> => loadCode(import('./related.js'));

export const RELATED = {
  async variations(shop, sku) {
    const { type, masterSku } = await shop.catalog.summary(sku);
    const head = type === 'master' ? sku : type === 'variation' && masterSku;
    if (!head) return undefined;
    return shop.catalog.cached(`family ${head}`, async () =>
      (await loadCode(import('./variations.js'))).loadVariations(shop, head),
    );
  },
  async master({ catalog }, sku) {
    const { type, masterSku } = await catalog.summary(sku);
    return type === 'variation' && masterSku ? catalog.product(masterSku) : undefined;
  },
  parts: async (shop, sku) => (await related()).loadParts(shop, sku),
  links: async (shop, sku) => (await related()).loadLinks(shop, sku),
  async promotions(shop, sku) {
    const { promotionIds } = await shop.catalog.summary(sku);
    return promotionIds.length ? (await related()).loadPromotions(shop, promotionIds) : [];
  },
} satisfies Record<string, (shop: ShopAccess, sku: string) => Promise<unknown>>;

export type RelatedField = keyof typeof RELATED;
