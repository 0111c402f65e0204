import type { Shop } from './shop.js';

export function productUrl(shop: Shop, sku: string): string {
  const { productUrl: pattern, storefront, storefrontUrl } = shop.settings;
  const encoded = encodeURIComponent(sku);
  // A template's URL function encodes the braces.
  if (pattern) return pattern.replace(/\{sku\}|%7Bsku%7D/gi, () => encoded);
  return storefront === 'pwa'
    ? // The PWA's router reads bare parentheses as an outlet.
      `${storefrontUrl}/product/${encoded.replaceAll('(', '%28').replaceAll(')', '%29')}`
    : `${starterStoreUrl(shop)}/ViewProduct-Start?SKU=${encoded}`;
}

export function starterStoreUrl({ settings, configuration, locale }: Shop): string {
  const currency = configuration?.currency ?? settings.currency ?? '-';
  const site = [settings.serverGroup, settings.channel, locale, settings.storefrontApplication, currency];
  return `${settings.storefrontUrl}/INTERSHOP/web/${site.map(encodeURIComponent).join('/')}`;
}
