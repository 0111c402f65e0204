import {
  type ApiToken,
  encodeApiToken,
  findApiToken,
  type SessionRecord,
  type Settings,
  type TokenStore,
} from '@icm-elements/core';
import { readCookies } from './cookie-name.js';
import { logOnce } from '../report.js';
import { stored } from '../storage.js';

/** Keeps the token in the cookie that the storefront reads, or in memory where the browser refuses the cookie. */
export function browserTokenStore(name: string, { cookiePath, cookieDomain, cookieSamesite }: Settings): TokenStore {
  let inMemory: ApiToken | undefined;
  const record = stored<SessionRecord>('localStorage', `session:${name}`);
  const readCookie = (): ApiToken | undefined => findApiToken(readCookies(), name);

  function writeCookie(value: string, lifetimeSeconds: number, domain?: string): void {
    const isSecure = location.protocol === 'https:';
    const wanted = cookieSamesite ?? (top === self ? 'Strict' : 'None');
    const attributes = [
      `path=${cookiePath}`,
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

  return {
    read: () => inMemory ?? readCookie(),
    write(token, lifetimeSeconds) {
      const before = readCookie()?.apiToken;
      writeCookie(encodeApiToken(token), lifetimeSeconds, cookieDomain);
      // A third value means that another tab wrote at the same moment, and won.
      const isRefused = (): boolean =>
        before !== token.apiToken && [undefined, before].includes(readCookie()?.apiToken);
      // An older cookie without a domain would be read first.
      if (cookieDomain && isRefused()) writeCookie('', 0);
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
      writeCookie('', 0);
      writeCookie('', 0, cookieDomain);
    },
    readRecord: () => ({ ...record.read() }),
    updateRecord(changes) {
      const next = { ...record.read(), ...changes };
      record.write(Object.values(next).some(Boolean) ? next : undefined);
    },
  };
}
