import type { SendWithCache } from './request.js';

const DAY_MS = 86_400_000;

/** Whether a cache may give this answer to a later request, unasked or on the strength of its date alone. */
export function mayBeReused({ status, headers }: Response): boolean {
  const control = headers.get('cache-control') ?? '';
  if (/no-store/i.test(control)) return false;
  if (headers.get('last-modified')) return true;
  if (/no-cache(?!=)/i.test(control)) return false;
  // The shopper's clock may be ahead of the server's.
  const expires = Date.parse(headers.get('expires') ?? '') > Date.now() - DAY_MS;
  return expires || status === 410 || /max-?age="?0*[1-9]|stale-/i.test(control);
}

/** While such a page loads, browsers answer from their cache however stale it is. */
const isFromHistory = (): boolean =>
  // jsdom, in which apps run their tests, has no timeline.
  performance.getEntriesByType?.('navigation').some((entry) => 'type' in entry && entry.type === 'back_forward');

/**
 * Keeps one visitor's repeated reads out of the browser's cache. `no-store` does that, but has Chromium repeat the
 * preflight each time. So it is left out for an address whose own answer has shown that no cache may reuse it.
 */
export class FreshReads {
  readonly #harmless = new Set<string>();
  #distrustsCache = isFromHistory();

  readonly fetch = async (send: SendWithCache, url: string): Promise<Response> => {
    // `reload` replaces whatever an earlier visitor left in the cache, and lets the browser keep the preflight.
    const mode = this.#distrustsCache ? 'no-store' : this.#harmless.has(url) ? 'default' : 'reload';
    const response = await send(mode);
    if (mayBeReused(response)) this.#distrustsCache = true;
    else this.#harmless.add(url);
    if (mode !== 'default' || !this.#distrustsCache) return response;
    await response.body?.cancel();
    return send('no-store');
  };

  /** For a token that may be someone else's. */
  forget(): void {
    this.#harmless.clear();
  }
}
