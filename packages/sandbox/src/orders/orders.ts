import type { Basket } from '../basket/baskets.js';
import type { Locale } from '../locales.js';
import type { ReturnUrls, Transaction } from '../provider/transactions.js';
import type { Switches } from '../switches.js';

/** A basket that has been sent off: as an order, a requisition or a recurring order. */
export interface Purchase {
  id: string;
  number: string;
  created: Date;
  locale: Locale;
  /** A copy that later changes to prices and addresses do not reach. It has the basket's id and user. */
  contents: Basket;
  /** As they were, since they have a say in the totals. */
  switches: Switches;
}

export type Stage =
  'completed' | 'redirect_urls_required' | 'at_provider' | 'waiting_for_pending_payments' | 'rolled_back';

export interface Order extends Purchase {
  stage: Stage;
  /** How far the warehouse is with a completed one. */
  fulfilment: 'NEW' | 'INPROGRESS' | 'DELIVERED' | 'CANCELLED';
  /** What a rollback gives back. */
  basket: Basket;
  returnUrls?: ReturnUrls;
  /** The visits to the provider, the latest last. */
  transactions: Transaction[];
  requisitionNo?: string;
}

export interface Requisition extends Purchase {
  status: 'PENDING' | 'APPROVED' | 'REJECTED';
  /** As the basket announced it. */
  approval?: object;
  order?: Order;
}

const MAX_KEPT = 20_000;

export function creationStatusOf({ stage }: Order): 'COMPLETED' | 'STOPPED' | 'ROLLED_BACK' {
  return stage === 'completed' ? 'COMPLETED' : stage === 'rolled_back' ? 'ROLLED_BACK' : 'STOPPED';
}

export function statusCodeOf({ stage, fulfilment, switches }: Order): Order['fulfilment'] | 'PENDING' {
  if (stage !== 'completed') return stage === 'rolled_back' ? 'CANCELLED' : 'PENDING';
  return fulfilment === 'NEW' ? switches.newOrderStatus : fulfilment;
}

export function keep<Kind extends Purchase>(list: Kind[], purchase: Kind): Kind {
  if (list.push(purchase) > MAX_KEPT) list.shift();
  return purchase;
}

export const newestFirst = <Kind extends Purchase>(list: Kind[], user: string | undefined): Kind[] =>
  list
    .filter(({ contents }) => contents.user === user)
    .reverse()
    .sort((a, b) => b.created.getTime() - a.created.getTime());

/** Each list has the latest last. */
export class Purchases {
  readonly orders: Order[] = [];
  readonly requisitions: Requisition[] = [];
  readonly recurring: Purchase[] = [];
  rollsBackNext = false;
  #count = 0;

  nextNumber(): string {
    return String(1000 + ++this.#count).padStart(8, '0');
  }

  clear(): void {
    for (const list of [this.orders, this.requisitions, this.recurring]) list.length = 0;
    this.rollsBackNext = false;
    this.#count = 0;
  }
}
