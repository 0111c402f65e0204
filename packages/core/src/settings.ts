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

/** What a valid value looks like, and what gives its meaning, or nothing if it is not valid. */
type Rule = [example: string, read: (text: string, pageUrl?: string) => unknown];

const matching = (example: string, pattern: RegExp, convert: (text: string) => unknown = String): Rule => [
  example,
  (text) => pattern.test(text) && convert(text),
];

const choice = (...choices: string[]): Rule => [
  choices.join(' or '),
  (text) => choices.find((one) => one.toLowerCase() === text.toLowerCase()),
];

/** Keeps a proxy's path prefix, but drops the rest of a pasted ICM address. */
function toBaseUrl(text: string, pageUrl?: string): string | undefined {
  try {
    const { origin, pathname } = new URL(text, text.startsWith('/') ? pageUrl : undefined);
    return /^https?:/.test(origin) ? origin + pathname.replace(/\/INTERSHOP(\/.*)?$|\/+$/, '') : undefined;
  } catch {
    return undefined;
  }
}

const BASE_URL: Rule = ['https://shop.example', toBaseUrl];
const LINK = matching('https://shop.example/path or /path', /^(https?:\/\/|[^:]*([/?#]|$))/i);

const RULES: Partial<Record<SettingName, Rule>> = {
  url: BASE_URL,
  locale: ['de_DE', toIcmLocale],
  currency: matching('EUR', /^[a-z]{3}$/i, (text) => text.toUpperCase()),
  timeout: matching('8000 (milliseconds)', /^[1-9]\d{1,6}$/, Number),
  storefront: choice('responsive', 'pwa'),
  storefrontUrl: BASE_URL,
  productUrl: LINK,
  checkout: choice('storefront', 'inline'),
  checkoutUrl: LINK,
  termsUrl: LINK,
  privacyUrl: LINK,
  handoverUrl: LINK,
  oidcAuthority: matching('https://login.example', /^https?:\/\/\S+$/),
  oidcRedirectUri: LINK,
  cookieName: matching('apiToken', /^[\w.-]+$/),
  cookieNameMode: choice('fixed', 'siteDependent'),
  cookiePath: matching('/', /^\/[^\s;]*$/),
  cookieDomain: matching('shop.example', /^[\w.-]+$/),
  cookieSamesite: choice('Strict', 'Lax', 'None'),
};

/**
 * @param pageUrl What relative URLs are resolved against.
 * @throws {IcmError} `missing-setting` or `invalid-setting`.
 */
export function parseSettings(input: SettingsInput, pageUrl?: string): Settings {
  const given = mergeSettings(input, {
    application: '-',
    serverGroup: 'WFS',
    timeout: 8000,
    storefront: 'responsive',
    storefrontUrl: input?.url,
    storefrontApplication: mergeSettings(input).application ?? '-',
    identityProvider: 'icm',
    cookieName: 'apiToken',
    cookieNameMode: 'fixed',
    cookiePath: '/',
  });
  const missing = (['url', 'channel'] as const).filter((name) => !given[name]);
  const names = missing.join(' and ');
  if (names)
    throw new IcmError(
      'missing-setting',
      `Missing setting: ${names}. Add data-${missing.join(' and data-')} to the script tag, or ${names} to <icm-shop>.`,
    );

  const settings: Record<string, unknown> = { features: given.features?.match(/[^\s,]+/g) ?? [] };
  for (const [name, text] of Object.entries(given)) {
    const [example, read] = RULES[name as SettingName] ?? [];
    settings[name] ??= read ? read(text, pageUrl) : text;
    if (!settings[name])
      throw new IcmError(
        'invalid-setting',
        `Invalid setting: ${attributeOf(name)} is ${JSON.stringify(text)}. Use a value like ${example}.`,
      );
  }
  return settings as unknown as Settings;
}
