import type { ApiToken, TokenStore } from '@icm-elements/core';
import { listen } from '../runtime.js';
import { stored } from '../storage.js';

/** The PWA looks once a second, and needs one more look to finish its sign-out. */
const GAP_MS = 2200;

interface Withheld {
  token: ApiToken;
  until: number;
  expiresAt: number;
}

export interface PwaTokenStore extends TokenStore {
  /** Resolves once the cookie holds what `read` gives. */
  whenShared(): Promise<void>;
}

/**
 * An open PWA tab notices a cookie that vanishes or appears, but not one that changes. So between two visitors the
 * cookie stays away for a moment. The kit's own tabs find the token in storage meanwhile, and do not wait.
 */
export function pwaTokenStore(cookie: TokenStore, name: string): PwaTokenStore {
  const withheld = stored<Withheld>('localStorage', `withheld:${name}`);
  let wasPresent = false;
  let absentSince = 0;

  function share(): void {
    const { token, expiresAt = 0 } = withheld.read() ?? {};
    if (token && expiresAt > Date.now()) cookie.write(token, (expiresAt - Date.now()) / 1000);
    if (token) withheld.write(undefined);
  }

  function readCookie(): ApiToken | undefined {
    const token = cookie.read();
    if (wasPresent && !token) absentSince = Date.now();
    wasPresent = Boolean(token);
    return token;
  }

  function read(): ApiToken | undefined {
    const waiting = withheld.read();
    if (waiting && waiting.until > Date.now()) return waiting.token;
    share();
    return readCookie();
  }

  async function whenShared(): Promise<void> {
    read();
    const waiting = withheld.read();
    if (!waiting) return;
    await new Promise((resume) => setTimeout(resume, waiting.until - Date.now()));
    return whenShared();
  }

  // The next page may be the storefront.
  listen(window, 'pagehide', share);

  return {
    ...cookie,
    read,
    whenShared,
    write(token, lifetimeSeconds, isNewVisitor) {
      const isPresent = Boolean(readCookie());
      const gapStart = !isPresent ? absentSince : isNewVisitor ? Date.now() : 0;
      const until = Math.max(withheld.read()?.until ?? 0, gapStart + GAP_MS);
      const mustWait = until > Date.now();
      withheld.write(mustWait ? { token, until, expiresAt: Date.now() + lifetimeSeconds * 1000 } : undefined);
      if (!mustWait) return cookie.write(token, lifetimeSeconds);
      cookie.clear();
      void whenShared();
    },
    clear() {
      withheld.write(undefined);
      readCookie();
      cookie.clear();
      readCookie();
    },
  };
}
