import type { Terms } from '../checkout/terms.js';

/** A press on the order button. It outlives the page, so that a reload or another tab can go on from it. */
export interface OrderAttempt {
  basketId: string;
  /** Whose it is: a customer's number and login, or nothing for a guest. */
  owner?: string;
  /**
   * `confirming`: at the provider, with no order yet. `sent`: ICM may have made one. `paying`: at the provider, with
   * an order that waits for it. The other two are ends.
   */
  stage: 'confirming' | 'sent' | 'paying' | 'placed' | 'awaiting-approval';
  /** When it reached that stage, in milliseconds since the epoch. */
  time: number;
  /** An order's or a requisition's. */
  orderId?: string;
  /** What the shopper agreed to, while `confirming`. */
  terms?: Terms;
}

export const hasEnded = ({ stage }: OrderAttempt): boolean => stage === 'placed' || stage === 'awaiting-approval';

/** After this, a request for an order is no longer on its way. */
export const ORDER_PATIENCE_MS = 60_000;
