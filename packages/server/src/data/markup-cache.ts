import QuickLRU from 'quick-lru';
import type { PageShop } from './page-shop.js';

/** A card's is about 8 kB. The library keeps up to twice this many. */
const MAX_ELEMENTS = 1000;
const MAX_LENGTH = 40_000;

/** An element's shadow root, and those of the author's elements in it. */
export interface Shadows {
  html: string;
  children: Shadows[];
}

const lengthOf = ({ html, children }: Shadows): number =>
  children.reduce((sum, child) => sum + lengthOf(child), html.length);

/** The shadow roots of elements that stand alone. They hold for as long as the answers that they were made from do. */
export class MarkupCache {
  readonly #entries = new QuickLRU<string, { shadows: Shadows; answers: Map<string, unknown> }>({
    maxSize: MAX_ELEMENTS,
  });

  /** With a hit, its answers join the page's state. */
  get(key: string, shop: PageShop): Shadows | undefined {
    const entry = this.#entries.get(key);
    return entry && shop.adopt(entry.answers) ? entry.shadows : undefined;
  }

  /** @param used The keys of the answers that went into them. */
  set(key: string, shadows: Shadows, shop: PageShop, used: Iterable<string>): void {
    const answers = shop.valuesOf(['configuration', ...used]);
    if (answers && key.length + lengthOf(shadows) <= MAX_LENGTH) this.#entries.set(key, { shadows, answers });
  }
}
