import { pwaUrl, starterStoreUrl } from '../links.js';
import type { Shop } from '../shop.js';

/** The storefront's cart page, which finds the basket through the `apiToken` cookie. */
export function checkoutUrl(shop: Shop): string {
  const { checkoutUrl: override, storefront } = shop.settings;
  return override ?? (storefront === 'pwa' ? pwaUrl(shop, 'basket') : `${starterStoreUrl(shop)}/ViewCart-View`);
}
