import type { Address, AddressInput, OrderDetails } from '@icm-elements/core';

export interface PaymentDraft {
  methodId: string;
  /** One that the shopper has used before. Without it, `values` are the details. */
  instrumentId?: string;
  values: Record<string, string>;
  /** The instrument that the basket has for it. */
  savedAs?: string;
}

export interface DraftValues extends Required<OrderDetails> {
  invoiceAddress: AddressInput | Address;
  shippingAddress: AddressInput | Address;
  shipsElsewhere: boolean;
  shippingMethod: string;
  payment: PaymentDraft;
  hasAcceptedTerms: boolean;
}

/** What the shopper has typed and chosen. It outlives the elements, and is kept in memory only. */
export class Drafts {
  /** Counts the shopper's changes. */
  edits = 0;
  readonly #values = new Map<keyof DraftValues, unknown>();
  readonly #saved = new Set<keyof DraftValues>();

  /** Missing once the basket has it, since the basket is then what counts. */
  get<Key extends keyof DraftValues>(key: Key): DraftValues[Key] | undefined {
    return this.#saved.has(key) ? undefined : this.last(key);
  }

  last<Key extends keyof DraftValues>(key: Key): DraftValues[Key] | undefined {
    return this.#values.get(key) as DraftValues[Key] | undefined;
  }

  set<Key extends keyof DraftValues>(key: Key, value: DraftValues[Key] | undefined): void {
    this.edits++;
    this.#values.set(key, value);
    this.#saved.delete(key);
  }

  /** Has no effect if the shopper has typed on since. */
  markSaved<Key extends keyof DraftValues>(key: Key, value: DraftValues[Key] | undefined): void {
    if (this.#values.get(key) === value) this.#saved.add(key);
  }

  /** For another basket of the same shopper, which has none of it yet. */
  reopen(): void {
    this.#saved.clear();
  }

  clear(): void {
    this.#values.clear();
    this.#saved.clear();
  }
}
