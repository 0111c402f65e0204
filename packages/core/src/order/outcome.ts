import type { Term } from '../checkout/terms.js';
import type { IcmError } from '../errors.js';
import type { Order } from './order.js';

/** What has become of a press on the order button. Only `placed` is an order. */
export type OrderOutcome =
  /** `isNew` is true once for an order, whichever tab learns of it first. */
  | { kind: 'placed'; order: Order; isNew: boolean }
  /** The shopper must go to the provider now. */
  | { kind: 'redirect'; url: string }
  /** The order waits for a payment at the provider, perhaps in another tab. `error` is why there is no way there. */
  | { kind: 'unpaid'; order: Order; error?: IcmError }
  /** These differ from what the shopper saw. Show the basket as it is now, and let them press again. */
  | { kind: 'changed'; terms: Term[] }
  /** The last change of these failed. */
  | { kind: 'unsaved'; terms: Term[] }
  /** ICM will not take the order, or has rolled it back. `reasons` are its words, if it gave any. */
  | { kind: 'refused' | 'rolled-back'; reasons: string[] }
  /** The shopper has come back from the provider without paying. The basket is there again. */
  | { kind: 'cancelled' | 'payment-failed'; reasons: string[] }
  /** The answer was lost, and the basket is still there. Pressing again is safe. */
  | { kind: 'not-placed' }
  /** ICM may have the order. `resume` asks again. */
  | { kind: 'unknown' };
