import type { Configuration } from '../configuration.js';
import type { Viewer } from './viewer.js';

/** What an earlier page has learnt about a token's holder. It holds no price and no name, and is always read again. */
export interface Recollection {
  customer?: Omit<Viewer, 'send'>;
  market?: Pick<Configuration, 'locale' | 'currency'>;
  /** The URN of the address that prices were taxed for. */
  shipToAddress?: string;
  count?: number;
}

export interface VisitStore {
  read(): (Recollection & { owner: string }) | undefined;
  write(value: (Recollection & { owner: string }) | undefined): void;
}

/** 64 bits of FNV-1a, so that the token itself does not outlive its cookie. */
const fingerprintOf = (token: string): string =>
  [...token]
    .reduce(
      (hash, letter) => BigInt.asUintN(64, (hash ^ BigInt(letter.charCodeAt(0))) * 0x100000001b3n),
      0xcbf29ce484222325n,
    )
    .toString(36);

/** Carries a recollection from page to page, for the one token that it was learnt under. */
export class VisitMemory {
  readonly #store?: VisitStore;

  constructor(store?: VisitStore) {
    this.#store = store;
  }

  /** Drops what belongs to another token. */
  recall(token: string | undefined): Recollection | undefined {
    const held = this.#store?.read();
    if (!held || (token && held.owner === fingerprintOf(token))) return held;
    this.#store!.write(undefined);
    return undefined;
  }

  note(token: string | undefined, changes: Recollection): void {
    if (token) this.#store?.write({ ...this.recall(token), ...changes, owner: fingerprintOf(token) });
  }
}
