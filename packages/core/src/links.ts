import type { Shop } from './shop.js';

export function productUrl(shop: Shop, sku: string): string {
  const { productUrl: pattern, storefront } = shop.settings;
  const encoded = encodeURIComponent(sku);
  // A template's URL function encodes the braces.
  if (pattern) return pattern.replace(/\{sku\}|%7Bsku%7D/gi, () => encoded);
  return storefront === 'pwa'
    ? // The PWA's router reads bare parentheses as an outlet.
      pwaUrl(shop, `product/${encoded.replaceAll('(', '%28').replaceAll(')', '%29')}`)
    : `${starterStoreUrl(shop)}/ViewProduct-Start?SKU=${encoded}`;
}

/** Without the language and currency, the PWA opens in its own defaults and converts the basket. */
export function pwaUrl({ settings, configuration }: Shop, path: string): string {
  const { locale, currency } = configuration ?? settings;
  const parameter = (name: string, value?: string): string => (value ? `;${name}=${encodeURIComponent(value)}` : '');
  return `${settings.storefrontUrl}/${path}${parameter('lang', locale)}${parameter('currency', currency)}`;
}

export function starterStoreUrl({ settings, configuration, locale }: Shop): string {
  const currency = configuration?.currency ?? settings.currency ?? '-';
  const site = [settings.serverGroup, settings.channel, locale, settings.storefrontApplication, currency];
  return `${settings.storefrontUrl}/INTERSHOP/web/${site.map(encodeURIComponent).join('/')}`;
}
