import {
  type ApiToken,
  encodeApiToken,
  findApiToken,
  type SessionRecord,
  type Settings,
  type TokenStore,
} from '@icm-elements/core';
import { readCookies } from './cookie-name.js';
import { type CookiePlace, cookiePlaces } from './cookie-places.js';
import { logOnce } from '../report.js';
import { stored } from '../storage.js';

/** Keeps the token in the cookie that the storefront reads, or in memory where the browser refuses the cookie. */
export function browserTokenStore(
  name: string,
  { cookiePath, cookieDomain, cookieSamesite }: Settings,
): TokenStore & { isRefused: () => boolean } {
  let inMemory: ApiToken | undefined;
  /** A cookie that could not be removed, and counts as gone. */
  let ended: string | undefined;
  let place: CookiePlace = { path: cookiePath, domain: cookieDomain };
  const record = stored<SessionRecord>('localStorage', `session:${name}`);
  const countCookies = (): number => `; ${readCookies()}`.split(`; ${name}=`).length;

  function readCookie(): ApiToken | undefined {
    const token = findApiToken(readCookies(), name);
    return token?.apiToken === ended ? undefined : token;
  }

  function writeCookie(value: string, lifetimeSeconds: number, { path, domain }: CookiePlace): void {
    const isSecure = location.protocol === 'https:';
    const wanted = cookieSamesite ?? (top === self ? 'Strict' : 'None');
    const attributes = [
      `path=${path}`,
      `max-age=${Math.round(lifetimeSeconds)}`,
      // Browsers drop a cookie that has None without Secure.
      `SameSite=${wanted === 'None' && !isSecure ? 'Lax' : wanted}`,
      domain && `domain=${domain}`,
      isSecure && 'secure',
    ];
    try {
      document.cookie = [`${name}=${value}`, ...attributes.filter(Boolean)].join(';');
    } catch {
      // `write` notices when it reads the cookie back.
    }
  }

  /** Whether there was a cookie. */
  function remove(from: CookiePlace): boolean {
    const before = countCookies();
    writeCookie('', 0, from);
    return countCookies() < before;
  }

  return {
    read: () => inMemory ?? readCookie(),
    isRefused: () => Boolean(inMemory),
    write(token, lifetimeSeconds) {
      const before = readCookie()?.apiToken;
      // The storefront's cookie on a longer path would be read first, so ours takes its place.
      const longer = before ? cookiePlaces().filter(({ path }) => path.length > place.path.length) : [];
      place = longer.find(remove) ?? place;
      writeCookie(encodeApiToken(token), lifetimeSeconds, place);
      // A third value means that another tab wrote at the same moment, and won.
      const isRefused = (): boolean =>
        before !== token.apiToken && [undefined, before].includes(readCookie()?.apiToken);
      // So would an older one for another domain.
      const isRival = ({ path, domain }: CookiePlace): boolean => path === place.path && domain !== place.domain;
      if (before && isRefused()) {
        const rival = cookiePlaces().filter(isRival).find(remove);
        // Unless a setting says otherwise, the cookie stays with the hosts that it had.
        if (rival && !cookieDomain) {
          remove(place);
          place = rival;
        }
        writeCookie(encodeApiToken(token), lifetimeSeconds, place);
      }
      inMemory = isRefused() ? token : undefined;
      if (!inMemory) return;
      logOnce(
        'warn',
        `The browser refused the ${name} cookie, so the basket lasts for this page only. ` +
          'Check that cookies are allowed, and that cookie-domain and cookie-path cover this page.',
      );
    },
    clear() {
      inMemory = undefined;
      [place, ...cookiePlaces()].forEach(remove);
      const left = readCookie();
      if (!left) return;
      ended = left.apiToken;
      logOnce(
        'warn',
        `The ${name} cookie cannot be removed, so the storefront may stay signed in. Check its attributes.`,
      );
    },
    readRecord: () => ({ ...record.read() }),
    updateRecord(changes) {
      const next = { ...record.read(), ...changes };
      record.write(Object.values(next).some(Boolean) ? next : undefined);
    },
  };
}
