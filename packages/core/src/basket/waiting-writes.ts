import type { BasketApi } from './basket-api.js';
import type { Basket } from './basket.js';
import type { BasketOutcome } from './outcome.js';

export type Write = (api: BasketApi, basket: Basket) => Promise<BasketOutcome>;

interface Waiting {
  write: Write;
  /** The visit that asked for it. */
  epoch: number;
  early?: Promise<BasketOutcome>;
}

/** Changes wait for their turn, and for a read. When the page is left, there is no time for either. */
export class WaitingWrites {
  readonly #waiting = new Set<Waiting>();

  /** Runs a change. It gets a write that does not go out again if `sendNow` has sent it. */
  async during<T>(write: Write, epoch: number, change: (once: Write) => Promise<T>): Promise<T> {
    const entry: Waiting = { write, epoch };
    this.#waiting.add(entry);
    try {
      return await change((api, basket) => {
        const { early } = entry;
        this.#waiting.delete(entry);
        entry.early = undefined;
        return early ?? write(api, basket);
      });
    } finally {
      this.#waiting.delete(entry);
    }
  }

  sendNow(api: BasketApi, basket: Basket, epoch: number): void {
    for (const entry of this.#waiting) {
      if (entry.epoch === epoch) (entry.early = entry.write(api, basket)).catch(() => {});
    }
    this.#waiting.clear();
  }
}
