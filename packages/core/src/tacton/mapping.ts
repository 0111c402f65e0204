import type { Shop } from '../shop.js';

/** Tacton's name for a SKU that the shop has mapped, such as `tab/productId`. */
export const tactonProductOf = (shop: Shop, sku: string): string | undefined =>
  shop.hasFeature('tacton')
    ? shop.settings.tactonProducts
        ?.split(',')
        .map((pair) => pair.trim().split(/\s*=\s*/))
        .find(([mapped]) => mapped === sku)?.[1]
    : undefined;
