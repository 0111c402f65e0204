import { starterStoreUrl } from '../links.js';
import type { Shop } from '../shop.js';

/** The storefront's cart page, which finds the basket through the `apiToken` cookie. */
export function checkoutUrl(shop: Shop): string {
  const { checkoutUrl: override, storefront, storefrontUrl } = shop.settings;
  return override ?? (storefront === 'pwa' ? `${storefrontUrl}/basket` : `${starterStoreUrl(shop)}/ViewCart-View`);
}
