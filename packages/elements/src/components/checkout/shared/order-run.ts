import {
  type Checkout,
  hasEnded,
  type IcmError,
  itemsDigest,
  lastAttempt,
  type Order,
  ORDER_PATIENCE_MS,
  type OrderOutcome,
  type ProviderAnswer,
  toIcmError,
} from '@icm-elements/core';
import { listen } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { CANCELLED, endTrip, leaveForProvider, ownAddress, providerAnswer } from './provider-trip.js';
import { readTabNote, updateTabNote } from './tab-note.js';

/** `failed`: nothing was ordered. */
export type Result = OrderOutcome | { kind: 'failed'; error: IcmError } | { kind: 'cannot-leave' };

/** If the page is still here by then, the shopper has stopped the browser. */
const LEAVING_MS = 15_000;
const LOOK_AGAIN_MS = 3000;
const NO_RECEIPT = { receiptFor: undefined, agreedTotal: undefined };

export interface OrderListener {
  onChange(): void;
  onResult(result: Result): void;
}

/** The page's side of an order: one step at a time, the trip to the provider, and what a reload or another tab must see. */
export class OrderRun {
  /** `saving`: the press, until the basket has all choices. `checking`: finding out about an earlier press. */
  activity?: 'saving' | 'ordering' | 'checking' | 'leaving';
  #result?: Result;
  readonly #checkout: Checkout;
  readonly #page: PageSession;
  readonly #listener: OrderListener;
  /** The basket that this page has shown, and what it knew of an order when it last looked. */
  #basketId?: string;
  #seen?: string;
  #timer?: number;

  constructor(checkout: Checkout, page: PageSession, listener: OrderListener) {
    this.#checkout = checkout;
    this.#page = page;
    this.#listener = listener;
    listen(window, 'pagehide', () => clearTimeout(this.#timer));
    listen(window, 'pageshow', ({ persisted }: PageTransitionEvent) => persisted && this.#start());
    checkout.store.subscribe(() => this.#followOtherTabs());
    page.session.subscribe((change) => {
      if (change !== 'visitor') return;
      this.#result = this.#basketId = undefined;
      updateTabNote(NO_RECEIPT);
      // A customer whose session ended at the provider comes back to their order by signing in.
      if (!this.activity) void this.#start();
    });
    void this.#start();
  }

  /** A receipt gives way to the next purchase. */
  get result(): Result | undefined {
    const { basket, status } = this.#checkout.store;
    const isOutdated =
      this.#result?.kind === 'placed' && status === 'ready' && itemsDigest(basket) !== readTabNote().receiptFor;
    return isOutdated ? undefined : this.#result;
  }

  /** @param order Resolves to nothing if the shopper has something to mend first. */
  press(order: (returnUrl: string) => Promise<OrderOutcome | undefined>): Promise<void> {
    return this.#run('saving', () => order(ownAddress()));
  }

  /** From here on, a change would show on screen and not be ordered. */
  lock(): void {
    this.activity = 'ordering';
    this.#listener.onChange();
  }

  get isLocked(): boolean {
    return Boolean(this.activity) && this.activity !== 'saving';
  }

  checkAgain(answer = providerAnswer(this.#page.session)): Promise<void> {
    return this.#run('checking', () => this.#checkout.resume(answer, { returnUrl: ownAddress() }), answer);
  }

  cancelPayment(): Promise<void> {
    return this.checkAgain(CANCELLED);
  }

  continuePayment(order: Order): Promise<void> {
    return this.#run('checking', () => this.#checkout.continuePayment(order, { returnUrl: ownAddress() }));
  }

  dismiss(): void {
    if (this.#result?.kind === 'placed') updateTabNote(NO_RECEIPT);
    // A doubt about an order stays until it is cleared up.
    if (this.#result?.kind !== 'unknown' && this.#result?.kind !== 'unpaid') this.#result = undefined;
    this.#listener.onChange();
  }

  async #start(): Promise<void> {
    const { session } = this.#page;
    const mayHaveOrder = session.tokens.readRecord().order ?? providerAnswer(session);
    this.activity = mayHaveOrder ? 'checking' : undefined;
    if (!mayHaveOrder) return;
    await session.identify().catch(() => {});
    const attempt = lastAttempt(session);
    const isOpen =
      attempt && (hasEnded(attempt) ? readTabNote().receiptFor !== undefined : attempt.stage !== 'confirming');
    this.activity = undefined;
    if (isOpen || providerAnswer(session)) await this.checkAgain();
    else this.#listener.onChange();
  }

  async #run(
    activity: 'saving' | 'checking',
    task: () => Promise<OrderOutcome | undefined>,
    answer?: ProviderAnswer,
  ): Promise<void> {
    if (this.activity) return;
    const { session } = this.#page;
    const { epoch } = session;
    const wasShown = readTabNote().receiptFor !== undefined && !this.#basketId;
    clearTimeout(this.#timer);
    this.activity = activity;
    this.#result = undefined;
    this.#listener.onChange();
    let result = await task().catch((error: unknown): Result =>
      activity === 'checking' ? this.#unsure(error) : { kind: 'failed', error: toIcmError(error) },
    );
    this.activity = undefined;
    if (epoch !== session.epoch) result = undefined;
    if (answer && result?.kind !== 'unknown' && result?.kind !== 'failed') endTrip();
    if (result?.kind === 'redirect') return this.#leave(result.url);
    if (result?.kind === 'placed' && (result.isNew || !wasShown))
      updateTabNote({ receiptFor: itemsDigest(this.#checkout.store.basket) });
    if (result?.kind === 'placed') this.#basketId = undefined;
    if (result?.kind === 'not-placed' || result?.kind === 'unknown') this.#watchForLateOrder();
    this.#end(result);
  }

  /** A look that has failed says nothing of the order. */
  #unsure(error: unknown): Result {
    const stage = lastAttempt(this.#page.session)?.stage;
    return stage === 'confirming' ? { kind: 'failed', error: toIcmError(error) } : { kind: 'unknown' };
  }

  #end(result: Result | undefined): void {
    this.#result = result;
    this.#seen = this.#knowledge;
    if (result) this.#listener.onResult(result);
    this.#listener.onChange();
  }

  async #leave(url: string): Promise<void> {
    if (!leaveForProvider(url, this.#page)) {
      await this.cancelPayment();
      return this.#end({ kind: 'cannot-leave' });
    }
    this.activity = 'leaving';
    this.#listener.onChange();
    this.#timer = window.setTimeout(() => {
      this.activity = undefined;
      void this.#run('checking', () => this.#checkout.resume());
    }, LEAVING_MS);
  }

  /** The request whose answer was lost may yet arrive. */
  #watchForLateOrder(): void {
    const attempt = lastAttempt(this.#page.session);
    if (attempt?.stage !== 'sent' || Date.now() - attempt.time > ORDER_PATIENCE_MS) return;
    this.#timer = window.setTimeout(() => {
      this.#watchForLateOrder();
      void this.#checkout.store.refresh();
    }, LOOK_AGAIN_MS);
  }

  get #knowledge(): string {
    return JSON.stringify([lastAttempt(this.#page.session), this.#checkout.store.basket?.id]);
  }

  #followOtherTabs(): void {
    const { basket, status } = this.#checkout.store;
    if (status !== 'ready') return;
    const attempt = lastAttempt(this.#page.session);
    const hasLeft = attempt && attempt.basketId === this.#basketId && basket?.id !== this.#basketId;
    const isUnsettled = this.#result?.kind === 'unpaid' || this.#result?.kind === 'unknown';
    if (!this.activity && (hasLeft || isUnsettled) && this.#seen !== this.#knowledge) void this.checkAgain();
    if (basket?.lines.length && !this.activity) this.#basketId = basket.id;
  }
}
