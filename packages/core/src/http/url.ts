import type { Settings } from '../settings.js';

/** Where a request goes, below the application. */
export interface Target {
  /** Raw segments, such as `['products', 'A/B']`. */
  path: string[];
  query?: Record<string, string | string[]>;
  locale?: string;
  currency?: string;
  /** Without it, ICM answers a catalogue request as for an anonymous visitor, token or not. */
  spgid?: string;
}

/** ICM 12 and later decode ids once and read `+` literally. Earlier versions decode twice. */
export function encodeId(id: string, legacy: boolean): string {
  const once = encodeURIComponent(id);
  return legacy ? encodeURIComponent(once) : once.replaceAll('%2B', '+');
}

export function restUrl(settings: Settings, { path, query = {}, locale, currency, spgid }: Target): string {
  const legacy = settings.features.includes('legacyEncoding');
  const site = [settings.serverGroup, settings.channel, settings.application].map(encodeURIComponent).join('/');
  const matrix =
    (locale ? `;loc=${encodeURIComponent(locale)}` : '') + (currency ? `;cur=${encodeURIComponent(currency)}` : '');
  const resource = path
    .map((segment, index) => encodeId(segment, legacy) + (spgid && !index ? `;spgid=${encodeURIComponent(spgid)}` : ''))
    .join('/');
  const search = Object.entries(query)
    .flatMap(([name, values]) => [values].flat().map((value) => `${name}=${encodeQueryValue(value)}`))
    .join('&');
  return `${settings.url}/INTERSHOP/rest/${site}${matrix}/${resource}${search && `?${search}`}`;
}

/** Also encodes `'`, as `fetch` would, so that the length we measure is the length that is sent. */
export const encodeQueryValue = (value: string): string => encodeURIComponent(value).replaceAll("'", '%27');
