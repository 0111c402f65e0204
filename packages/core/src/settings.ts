import { IcmError } from './errors.js';

/** The camel-case names of all settings. Attributes use their kebab-case form. */
export const SETTING_NAMES = [
  'url',
  'channel',
  'application',
  'serverGroup',
  'locale',
  'currency',
  'features',
  'compareRetention',
  'recentlyRetention',
  'timeout',
  'storefront',
  'storefrontUrl',
  'storefrontApplication',
  'productUrl',
  'checkout',
  'checkoutUrl',
  'termsUrl',
  'privacyUrl',
  'handoverUrl',
  'mapTileUrl',
  'mapAttribution',
  'tactonUrl',
  'tactonKey',
  'tactonProducts',
  'identityProvider',
  'oidcAuthority',
  'oidcClientId',
  'oidcScope',
  'oidcRedirectUri',
  'cookieName',
  'cookieNameMode',
  'cookiePath',
  'cookieDomain',
  'cookieSamesite',
] as const;

export type SettingName = (typeof SETTING_NAMES)[number];

/** Settings as people write them. */
export type SettingsInput = { [Name in Exclude<SettingName, 'features' | 'timeout'>]?: string | null } & {
  features?: string | readonly string[] | null;
  timeout?: string | number | null;
};

/** Checked settings, with defaults filled in. */
export interface Settings {
  url: string;
  channel: string;
  application: string;
  serverGroup: string;
  /** In ICM's form: `de_DE`, or a bare language. */
  locale?: string;
  currency?: string;
  features: string[];
  /** `session`, `forever`, or a duration such as `7d`. The feature that uses it checks it. */
  compareRetention?: string;
  recentlyRetention?: string;
  /** Milliseconds that one read may take. */
  timeout: number;
  storefront: 'responsive' | 'pwa';
  storefrontUrl: string;
  storefrontApplication: string;
  productUrl?: string;
  /** Where the checkout button leads: `storefront` unless it is set. */
  checkout?: 'storefront' | 'inline';
  checkoutUrl?: string;
  termsUrl?: string;
  privacyUrl?: string;
  handoverUrl?: string;
  /** With `{z}`, `{x}` and `{y}`. The map checks it. */
  mapTileUrl?: string;
  mapAttribution?: string;
  tactonUrl?: string;
  tactonKey?: string;
  /** Such as `LIFT-1=tab/productId`, with commas between them. */
  tactonProducts?: string;
  /** `icm`, `oidc`, `punchout`, or one that the shop has registered. */
  identityProvider: string;
  oidcAuthority?: string;
  oidcClientId?: string;
  oidcScope?: string;
  oidcRedirectUri?: string;
  cookieName: string;
  cookieNameMode: 'fixed' | 'siteDependent';
  cookiePath: string;
  cookieDomain?: string;
  cookieSamesite?: 'Strict' | 'Lax' | 'None';
}

export const attributeOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** `de-de`, `de_DE` and `de-Latn-DE` all give `de_DE`. ICM has no scripts, so `zh-Hant` gives `zh_TW`. */
export function toIcmLocale(tag: string | undefined): string | undefined {
  const [, language, region = /-hant/i.test(tag!) && 'TW'] =
    /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_]([a-z]{2}))?(?:[-_]|$)/i.exec(tag ?? '') ?? [];
  return language && language.toLowerCase() + (region ? `_${region.toUpperCase()}` : '');
}

/** Earlier sources win. Blank values count as not set, since CMS templates print them for empty fields. */
export function mergeSettings(...sources: (SettingsInput | undefined)[]): Partial<Record<SettingName, string>> {
  const merged: Partial<Record<SettingName, string>> = {};
  for (const name of SETTING_NAMES) {
    const value = sources.map((source) => String(source?.[name] ?? '').trim()).find(Boolean);
    if (value) merged[name] = value;
  }
  return merged;
}

type Reader<T> = (text: string) => T | undefined;

const matching =
  (pattern: RegExp): Reader<string> =>
  (text) =>
    pattern.test(text) ? text : undefined;

/**
 * @param pageUrl What relative URLs are resolved against.
 * @throws {IcmError} `missing-setting` or `invalid-setting`.
 */
export function parseSettings(input: SettingsInput, pageUrl?: string): Settings {
  const given = mergeSettings(input);
  const missing = (['url', 'channel'] as const).filter((name) => !given[name]);
  if (missing.length) {
    const names = missing.join(' and ');
    const attributes = missing.map((name) => `data-${name}`).join(' and ');
    throw new IcmError(
      'missing-setting',
      `Missing setting: ${names}. Add ${attributes} to the script tag, or ${names} to <icm-shop>.`,
    );
  }

  function read<T>(name: SettingName, example: string, reader: Reader<T>): T | undefined {
    const text = given[name];
    const value = text === undefined ? undefined : reader(text);
    if (text === undefined || value !== undefined) return value;
    throw new IcmError(
      'invalid-setting',
      `Invalid setting: ${attributeOf(name)} is ${JSON.stringify(text)}. Use a value like ${example}.`,
    );
  }
  const choice = <T extends string>(name: SettingName, ...choices: T[]): T | undefined =>
    read(name, choices.join(' or '), (text) => choices.find((one) => one.toLowerCase() === text.toLowerCase()));
  const baseUrl = (name: SettingName): string | undefined =>
    read(name, 'https://shop.example', (text) => toBaseUrl(text, pageUrl));
  const linkPattern = (name: SettingName): string | undefined =>
    read(name, 'https://shop.example/path or /path', matching(/^(https?:\/\/|[^:]*([/?#]|$))/i));

  const url = baseUrl('url')!;
  const application = given.application ?? '-';
  return {
    ...given,
    url,
    channel: given.channel!,
    application,
    serverGroup: given.serverGroup ?? 'WFS',
    locale: read('locale', 'de_DE', toIcmLocale),
    currency: read('currency', 'EUR', matching(/^[a-z]{3}$/i))?.toUpperCase(),
    features: given.features?.match(/[^\s,]+/g) ?? [],
    timeout: Number(read('timeout', '8000 (milliseconds)', matching(/^[1-9]\d{1,6}$/)) ?? 8000),
    storefront: choice('storefront', 'responsive', 'pwa') ?? 'responsive',
    storefrontUrl: baseUrl('storefrontUrl') ?? url,
    storefrontApplication: given.storefrontApplication ?? application,
    productUrl: linkPattern('productUrl'),
    checkout: choice('checkout', 'storefront', 'inline'),
    checkoutUrl: linkPattern('checkoutUrl'),
    termsUrl: linkPattern('termsUrl'),
    privacyUrl: linkPattern('privacyUrl'),
    handoverUrl: linkPattern('handoverUrl'),
    identityProvider: given.identityProvider ?? 'icm',
    oidcAuthority: read('oidcAuthority', 'https://login.example', matching(/^https?:\/\/\S+$/)),
    oidcRedirectUri: linkPattern('oidcRedirectUri'),
    cookieName: read('cookieName', 'apiToken', matching(/^[\w.-]+$/)) ?? 'apiToken',
    cookieNameMode: choice('cookieNameMode', 'fixed', 'siteDependent') ?? 'fixed',
    cookiePath: read('cookiePath', '/', matching(/^\/[^\s;]*$/)) ?? '/',
    cookieDomain: read('cookieDomain', 'shop.example', matching(/^[\w.-]+$/)),
    cookieSamesite: choice('cookieSamesite', 'Strict', 'Lax', 'None'),
  };
}

/** Keeps a proxy's path prefix, but drops the rest of a pasted ICM address. */
function toBaseUrl(text: string, pageUrl?: string): string | undefined {
  try {
    const { origin, pathname } = new URL(text, text.startsWith('/') ? pageUrl : undefined);
    return /^https?:/.test(origin) ? origin + pathname.replace(/\/INTERSHOP(\/.*)?$|\/+$/, '') : undefined;
  } catch {
    return undefined;
  }
}
