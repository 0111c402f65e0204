import QuickLRU from 'quick-lru';
import type { PageShop } from './page-shop.js';

/** A card's is about 8 kB. The library keeps up to twice this many. */
const MAX_ELEMENTS = 1000;
const MAX_LENGTH = 40_000;

/** The shadow roots of elements that stand alone. One holds for as long as the answers that it was made from do. */
export class MarkupCache {
  readonly #entries = new QuickLRU<string, { html: string; answers: Map<string, unknown> }>({ maxSize: MAX_ELEMENTS });

  /** With a hit, its answers join the page's state. */
  get(key: string, shop: PageShop): string | undefined {
    const entry = this.#entries.get(key);
    return entry && shop.adopt(entry.answers) ? entry.html : undefined;
  }

  /** @param used The keys of the answers that went into it. */
  set(key: string, html: string, shop: PageShop, used: Iterable<string>): void {
    const answers = shop.valuesOf(['configuration', ...used]);
    if (answers && key.length + html.length <= MAX_LENGTH) this.#entries.set(key, { html, answers });
  }
}
