import type { BasketItem } from '../basket/basket.js';
import type { OrderAttempt } from '../order/attempt.js';
import type { ApiToken } from './api-token.js';

/** An anonymous basket that has yet to reach the customer's. */
export interface PendingMerge {
  /** The anonymous token that owns it. */
  token: string;
  /** Whose sign-in it followed. It goes to nobody else. */
  customerNo?: string;
  /** Known once the basket has been read. They stand in if ICM will not merge it. */
  items?: BasketItem[];
  /** Written just before an attempt, so that a lost answer can be told from a failure. */
  attempt?: { targetId: string; heldBefore: number };
}

/** What the cookie has no room for. Times are in milliseconds since the epoch. */
export interface SessionRecord {
  /** Valid only while the cookie holds `accessToken`. */
  renewal?: { accessToken: string; refreshToken?: string; lifetimeSeconds: number; renewAt: number };
  /** An identity provider's ID token. `isShared` says that ICM's token for it is in the cookie. */
  bearer?: { idToken: string; expiresAt: number; isShared?: boolean };
  pendingMerge?: PendingMerge;
  /** A basket that was started here, and whose place another may take. */
  createdBasketId?: string;
  /** The latest press on the order button, and how far it has come. */
  order?: OrderAttempt;
  /** Baskets that were sent off here, and whose order has yet to be announced. A later press leaves them be. */
  sentBasketIds?: string[];
}

/** Where a session keeps its tokens. Other tabs, and the storefront, may change them at any time. */
export interface TokenStore {
  read(): ApiToken | undefined;
  /** @param isNewVisitor The token is not a renewal of the one before. */
  write(token: ApiToken, lifetimeSeconds: number, isNewVisitor?: boolean): void;
  clear(): void;
  readRecord(): SessionRecord;
  /** Replaces the given parts, and keeps the others. */
  updateRecord(changes: SessionRecord): void;
}

/** Runs a task while no other of that name runs, in this tab or another. */
export type Lock = <T>(name: string, task: () => Promise<T>) => Promise<T>;

export function memoryTokenStore(): TokenStore {
  let held: ApiToken | undefined;
  let record: SessionRecord = {};
  return {
    read: () => held,
    write: (token) => void (held = token),
    clear: () => void (held = undefined),
    readRecord: () => record,
    updateRecord: (changes) => void (record = { ...record, ...changes }),
  };
}
