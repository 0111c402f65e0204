import { type ApiToken, encodeApiToken, findApiToken, type Settings, type TokenStore } from '@icm-elements/core';
import { logOnce } from './report.js';

/** Keeps the token in the cookie that the storefront reads, or in memory where the browser refuses the cookie. */
export function cookieTokenStore(name: string, { cookiePath, cookieDomain, cookieSamesite }: Settings): TokenStore {
  let inMemory: ApiToken | undefined;

  function readCookie(): ApiToken | undefined {
    try {
      return findApiToken(document.cookie, name);
    } catch {
      // A sandboxed frame throws on any access.
      return undefined;
    }
  }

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
      writeCookie(encodeApiToken(token), lifetimeSeconds, cookieDomain);
      const isStored = (): boolean => readCookie()?.apiToken === token.apiToken;
      // An older cookie without a domain would be read first.
      if (cookieDomain && !isStored()) writeCookie('', 0);
      inMemory = isStored() ? undefined : token;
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
  };
}
