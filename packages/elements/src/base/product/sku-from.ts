import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { needCode } from '../../runtime/code.js';

/** The first SKU needs none of it. */
const importWatcher = (): Promise<typeof import('./watch-url.js')> => import('./watch-url.js');

/**
 * Reads a SKU from a URL.
 * @param source A query parameter (`sku` or `?sku`), or a pattern for the end of the path or, from `#` on, the hash.
 *   In a pattern, `:sku` is the SKU, and `*` or any other `:name` is any text within a segment.
 */
export function skuFromUrl(source: string, url: URL): string | undefined {
  if (!source.includes(':sku')) return url.searchParams.get(source.trim().replace(/^\?/, '')) ?? undefined;
  const pattern = source
    .trim()
    .replace(/\/$/, '')
    .replace(/:sku\b|(:\w+|\*)|[^\w/]/g, (token, wildcard: string | undefined) => {
      if (token === ':sku') return '([^/]+?)';
      if (wildcard) return '[^/]*';
      // The path is percent-encoded, and the pattern is as its author typed it.
      return token.charCodeAt(0) > 127 || token === ' ' ? encodeURIComponent(token) : `\\${token}`;
    });
  const encoded = new RegExp(`${pattern}/?$`).exec(source.includes('#') ? url.hash.split('?')[0]! : url.pathname)?.[1];
  try {
    return encoded && decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

interface SkuFromHost extends ReactiveElement {
  sku?: string;
  skuFrom?: string;
}

/** Sets the host's `sku` from the page's URL, and follows client-side navigation. */
export class SkuFromController implements ReactiveController {
  readonly #host: SkuFromHost;
  #found?: string;
  #stopWatching?: () => void;

  constructor(host: SkuFromHost) {
    this.#host = host;
    host.addController(this);
  }

  readonly #update = (): void => this.#host.requestUpdate();

  hostUpdate(): void {
    const host = this.#host;
    if (!host.skuFrom || !host.isConnected || isServer) return this.hostDisconnected();
    this.#stopWatching ??= needCode(importWatcher, this.#update).module?.watchUrl(this.#update);
    const found = skuFromUrl(host.skuFrom, new URL(location.href));
    // Only a change counts, so that a chosen variation outlasts a new anchor in the URL.
    if (found !== this.#found) host.sku = found ?? host.getAttribute('sku') ?? undefined;
    this.#found = found;
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }
}
