import type { Shop } from './shop.js';
import type { Tracked } from './util/tracked.js';

/**
 * Stands between a page and its catalogue: a server's cache, or the state that a server wrote into the page.
 * Keys are `configuration`, `list <query as JSON>`, and `<product field> <sku>`.
 */
export interface AnswerSource {
  /** Whether the answer is at hand, so that nothing is saved by asking for it later. */
  has(shop: Shop, key: string): boolean;
  /** @param load Asks ICM. */
  answer<T>(shop: Shop, key: string, load: () => Tracked<T>): Tracked<T>;
}
