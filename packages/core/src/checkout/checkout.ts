import { type Address, type AddressInput, isSameAddress } from '../address/address.js';
import type { BasketTurn } from '../basket/basket-turns.js';
import { IcmError, toIcmError } from '../errors.js';
import { OrderApi } from '../order/order-api.js';
import type { OrderingOptions } from '../order/order-follower.js';
import type { Order } from '../order/order.js';
import { Ordering } from '../order/ordering.js';
import type { OrderOutcome } from '../order/outcome.js';
import type { ProviderAnswer } from '../order/provider-trip.js';
import type { Resuming } from '../order/resuming.js';
import { loadCode } from '../util/load-code.js';
import type { AddressRole, CheckoutApi } from './checkout-api.js';
import { CheckoutState } from './checkout-state.js';
import { ADDRESS_ROLES, placeAddress } from './place-address.js';
import type { OrderDetails, Purchase } from './purchase.js';
import { type Term, termsOf } from './terms.js';

/** A method alone, with the values of its parameters, or with one of its instruments. */
export interface PaymentChoice {
  methodId: string;
  parameters?: Record<string, string>;
  instrumentId?: string;
}

type OrderTurn = ConstructorParameters<typeof Ordering>;

/** Most orders are placed in one go, and never need its code. */
const resuming = async (...turn: OrderTurn): Promise<Resuming> =>
  new (await loadCode(import('../order/resuming.js'), "the checkout's")).Resuming(...turn);

type Write = (api: CheckoutApi, purchase: Purchase) => Promise<unknown>;
type Check = (purchase: Purchase) => boolean;

/**
 * Takes a store's basket to an order. Changes run in turn with the basket's own, and reject with an `IcmError`. After
 * one that failed, nothing is ordered until that choice has been made again.
 */
export class Checkout extends CheckoutState {
  /** The basket just after the shopper's last change of each term. */
  readonly #chosen = new Map<Term, Purchase>();
  /** The last change of each term, until it has succeeded. */
  readonly #unsaved = new Map<Term, Write>();

  /** @param address What was typed, or one of `choices.addresses`. */
  setAddress(address: AddressInput | Address, roles: AddressRole[] = ADDRESS_ROLES): Promise<void> {
    const { session } = this.store;
    const isSame = (purchase: Purchase): boolean => roles.every((role) => isSameAddress(purchase[role], address));
    if (!('urn' in address))
      return this.#change(roles, (api, purchase) => placeAddress(api, purchase, address, roles, session), isSame);
    // It may have been changed or deleted elsewhere since it was listed.
    const write: Write = (api) => api.assignAddress(address, roles).finally(() => session.addressEdits++);
    return this.#change(roles, write, (purchase) => roles.every((role) => purchase[role]?.urn === address.urn), isSame);
  }

  setShippingMethod(id: string): Promise<void> {
    return this.#change(
      ['shippingMethod'],
      (api) => api.setShippingMethod(id),
      ({ shippingMethod }) => shippingMethod === id,
    );
  }

  /** Without a choice, the basket is left with no payment. */
  setPayment(choice?: PaymentChoice): Promise<void> {
    const { methodId = '', parameters } = choice ?? {};
    let instrumentId = choice && (choice.instrumentId ?? (parameters ? '' : methodId));
    const write: Write = async (api) => {
      if (!parameters) return instrumentId ? api.setPayment(instrumentId) : api.removePayment();
      const { payWithDetails } = await loadCode(import('./pay-with-details.js'), "the checkout's");
      return payWithDetails(api, methodId, parameters, (id) => (instrumentId = id));
    };
    return this.#change(['payment'], write, ({ payment }) => payment?.instrumentId === instrumentId);
  }

  /** An empty text clears it. */
  setDetail(name: keyof OrderDetails, text: string): Promise<void> {
    if (name === 'costCenter') this.store.noteCostCenter(undefined);
    return this.#change(
      [name],
      (api) => api.setDetail(name, text),
      (purchase) => (purchase[name] ?? '') === text && !(name === 'deliveryDate' && purchase.undatedLineIds.length),
    );
  }

  /** Whether the term's last change has failed, or is still on its way. */
  isUnsaved(term: Term): boolean {
    return this.#unsaved.has(term);
  }

  /**
   * Orders once, and only on the terms that were shown, with the changes made here since.
   * @param shown The `purchase` that the shopper saw.
   */
  placeOrder(shown: Purchase, options: OrderingOptions = {}): Promise<OrderOutcome> {
    return this.#order(options, async (...turn) => {
      if (this.#unsaved.size) return { kind: 'unsaved', terms: [...this.#unsaved.keys()] };
      const booking = this.store.costCenterChoice;
      if (booking && booking.status !== 'saved') return { kind: 'unsaved', terms: ['costCenter'] };
      const agreed = termsOf(shown);
      // It may have been on its way at the press.
      if (booking && booking.id === this.purchase?.costCenter) agreed.costCenter = termsOf(this.purchase).costCenter;
      for (const [term, purchase] of this.#chosen)
        if (this.isNewer(purchase, shown)) agreed[term] = termsOf(purchase)[term];
      const outcome = await new Ordering(...turn).place(shown.id, agreed);
      return (
        outcome ??
        resuming(...turn).then(
          (each) => each.afterBasketLeft(shown.id),
          (): OrderOutcome => ({ kind: 'unknown' }),
        )
      );
    });
  }

  /**
   * Finds out what has become of the last press, as after a reload, and goes on with it.
   * @param answer What the shopper has come back with from the provider.
   */
  resume(answer?: ProviderAnswer, options: OrderingOptions = {}): Promise<OrderOutcome | undefined> {
    return this.#order(options, async (...turn) => (await resuming(...turn)).resume(answer));
  }

  /** For an `unpaid` order: finds the way to its provider. To give it up instead, `resume` with the status `CANCEL`. */
  continuePayment({ id }: Order, options: OrderingOptions = {}): Promise<OrderOutcome> {
    return this.#order(options, async (...turn) => (await resuming(...turn)).continuePayment(id));
  }

  protected override forgetVisitor(): void {
    this.#chosen.clear();
    this.#unsaved.clear();
    super.forgetVisitor();
  }

  #order<Outcome>(options: OrderingOptions, task: (...turn: OrderTurn) => Promise<Outcome>): Promise<Outcome> {
    return this.store.takeTurn(
      async (turn) => task(this, turn, await OrderApi.connect(this.store.session), options),
      options.origin,
    );
  }

  /**
   * One whose answer is lost counts if the basket shows it.
   * @param isAsShown If it is not, the result must be seen before it can be ordered.
   */
  #change(terms: Term[], write: Write, isDone: Check, isAsShown?: Check): Promise<void> {
    const { session } = this.store;
    const { epoch } = session;
    const change = async (turn: BasketTurn): Promise<void> => {
      if (epoch !== session.epoch)
        throw new IcmError('invalid-token', 'The visitor changed before the choice was saved.');
      // Another tab may have changed what the write goes by.
      await turn.read();
      const { api, purchase } = this.open(turn);
      const error = await write(api, purchase).then(() => undefined, toIcmError);
      await turn.read();
      const now = this.open(turn).purchase;
      const isSaved = !error || (error.transient && isDone(now));
      for (const term of isSaved ? terms : []) {
        if (this.#unsaved.get(term) === write) this.#unsaved.delete(term);
        if (isAsShown?.(now) ?? true) this.#chosen.set(term, now);
      }
      await this.settle(turn);
      if (!isSaved) throw error;
    };
    for (const term of terms) this.#unsaved.set(term, write);
    return this.store.takeTurn(change);
  }
}
