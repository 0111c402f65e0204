import type { IcmError, Tracked } from '@icm-elements/core';
import QuickLRU from 'quick-lru';

export interface CacheOptions {
  /** For how long an answer is used without asking ICM. */
  freshMs: number;
  /** For how long after that it is still used, while ICM is asked again. */
  staleMs: number;
  maxEntries: number;
}

export interface CacheEntry<T = unknown> {
  answer: Tracked<T>;
  /** When it was asked for. */
  time: number;
}

export type CacheResult = 'hit' | 'stale' | 'miss';

/** Keys hold what authors typed, so their length is all that bounds the memory. */
const MAX_KEY_LENGTH = 1000;

/** Any failure but ICM's word that there is no such product or category. */
export const isOutage = (error: IcmError | undefined): boolean =>
  Boolean(error) && !['unknown-sku', 'unknown-category'].includes(error!.code);

/** ICM's anonymous answers, shared by all pages. Those that miss at the same time share one request. */
export class AnswerCache {
  readonly #options: CacheOptions;
  readonly #entries: QuickLRU<string, CacheEntry & { isRenewing?: boolean }>;
  readonly #onLookUp: (result: CacheResult) => void;

  constructor(options: CacheOptions, onLookUp: (result: CacheResult) => void) {
    this.#options = options;
    // The library keeps up to twice its size.
    this.#entries = new QuickLRU({ maxSize: Math.ceil(options.maxEntries / 2) });
    this.#onLookUp = onLookUp;
  }

  get size(): number {
    return this.#entries.size;
  }

  /** Only an answer that is there and fresh. It does not count as a look-up. */
  peek(key: string): CacheEntry | undefined {
    const known = this.#entries.peek(key);
    return known?.answer.status === 'ready' && Date.now() - known.time < this.#options.freshMs ? known : undefined;
  }

  get<T>(key: string, load: () => Tracked<T>): CacheEntry<T> {
    const { freshMs, staleMs } = this.#options;
    const time = Date.now();
    const known = this.#entries.get(key);
    const age = known?.answer.status === 'loading' ? -1 : time - (known?.time ?? -Infinity);
    if (!known || isOutage(known.answer.error) || age >= freshMs + staleMs) {
      const entry = { answer: load(), time };
      if (key.length <= MAX_KEY_LENGTH) this.#entries.set(key, entry);
      this.#onLookUp('miss');
      return entry;
    }
    if (age >= freshMs && !known.isRenewing) {
      known.isRenewing = true;
      const answer = load();
      const finish = (): void => {
        known.isRenewing = false;
        if (!isOutage(answer.error)) this.#entries.set(key, { answer, time });
      };
      answer.then(finish, finish);
    }
    this.#onLookUp(age < freshMs ? 'hit' : 'stale');
    return known as CacheEntry<T>;
  }
}
