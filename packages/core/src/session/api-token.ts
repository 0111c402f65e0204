import type { Settings } from '../settings.js';
import { isTrue } from '../util/wire.js';

/** The content of the `apiToken` cookie, a format that ICM and its PWA define. Other fields are kept as found. */
export interface ApiToken {
  apiToken: string;
  type?: string;
  isAnonymous?: boolean | string;
  creator?: string;
}

/** Older cookies have no `isAnonymous`, and call an anonymous token `basket` or `anonymous`. */
export const isCustomerToken = ({ type, isAnonymous }: ApiToken): boolean => type === 'user' && !isTrue(isAnonymous);

export function cookieNameOf({ cookieName, cookieNameMode, channel }: Settings): string {
  return cookieNameMode === 'siteDependent' ? `${cookieName}-${encodeURIComponent(channel)}` : cookieName;
}

/** Finds the token in a `Cookie` header or `document.cookie`. The first cookie of the name wins, readable or not. */
export function findApiToken(cookies: string, name: string): ApiToken | undefined {
  const cookie = cookies.split(/;\s*/).find((pair) => pair.startsWith(`${name}=`));
  if (!cookie) return undefined;
  try {
    const value = cookie.slice(name.length + 1);
    const decoded = /^"?\{/.test(value) ? value : decodeURIComponent(value);
    // Java servers quote values, with or without escaping the quotes inside.
    const json = /^"\{\\"/.test(decoded) ? (JSON.parse(decoded) as string) : decoded.replace(/^"(.*)"$/, '$1');
    const token = JSON.parse(json) as ApiToken;
    const fitsHeader = typeof token.apiToken === 'string' && /^[ -~]+$/.test(token.apiToken);
    return fitsHeader ? token : undefined;
  } catch {
    return undefined;
  }
}
