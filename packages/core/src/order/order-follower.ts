import type { BasketStore } from '../basket/basket-store.js';
import type { BasketTurn } from '../basket/basket-turns.js';
import type { Purchase } from '../checkout/purchase.js';
import { IcmError, toIcmError } from '../errors.js';
import { toLinkUrl } from '../util/urls.js';
import { hasEnded, ORDER_PATIENCE_MS, type OrderAttempt } from './attempt.js';
import { type Finding, findOrder } from './find-order.js';
import { lastAttempt, ownerOf } from './last-attempt.js';
import type { OrderApi } from './order-api.js';
import type { Order, OrderProgress } from './order.js';
import type { OrderOutcome } from './outcome.js';
import { type ReturnUrls, returnUrlsFor } from './provider-trip.js';

export interface OrderingOptions {
  /** Where a payment provider sends the shopper back to. Methods with a redirect need it. */
  returnUrl?: string;
  /** Whatever names the caller in the basket's change. */
  origin?: unknown;
  /** The milliseconds to wait before each further look for an order whose answer was lost. */
  pauses?: number[];
}

export interface OrderSource {
  readonly store: BasketStore;
  readonly purchase: Purchase | undefined;
}

const PAUSES_MS = [700, 1500];
const MOST_SENT = 5;

/** Follows an order that ICM may have made to its end, for one turn at the basket. Nothing here makes one. */
export class OrderFollower {
  protected readonly source: OrderSource;
  protected readonly turn: BasketTurn;
  protected readonly orders: OrderApi;
  readonly #options: OrderingOptions;
  readonly #epoch: number;

  constructor(source: OrderSource, turn: BasketTurn, orders: OrderApi, options: OrderingOptions) {
    this.source = source;
    this.turn = turn;
    this.orders = orders;
    this.#options = options;
    this.#epoch = source.store.session.epoch;
  }

  protected get attempt(): OrderAttempt | undefined {
    return lastAttempt(this.source.store.session);
  }

  protected note(attempt: Omit<OrderAttempt, 'time' | 'owner'> | undefined): void {
    const { session } = this.source.store;
    const order = attempt && { ...attempt, owner: ownerOf(session), time: Date.now() };
    if (this.#epoch === session.epoch) session.tokens.updateRecord({ order });
  }

  /** Nothing if ICM cannot be asked. */
  protected find(basketId: string): Promise<Finding | undefined> {
    return findOrder(this.turn.api, this.orders, basketId).catch(() => undefined);
  }

  /** After a lost answer. */
  protected async findOut(basketId: string, sentAt: number): Promise<OrderOutcome> {
    const isRecent = Date.now() - sentAt < ORDER_PATIENCE_MS;
    let found = await this.find(basketId);
    for (const pause of isRecent ? (this.#options.pauses ?? PAUSES_MS) : []) {
      if (typeof found === 'object') break;
      await new Promise((resume) => setTimeout(resume, pause));
      found = await this.find(basketId);
    }
    if (typeof found === 'object') return this.goOn(found);
    // While the request may still arrive, the note stays, so that its order is recognised.
    if (found === 'open' && !isRecent) this.note(undefined);
    await this.turn.read();
    return { kind: found === 'open' ? 'not-placed' : 'unknown' };
  }

  /** @param sent Stands in for a requisition, which the answer need not describe. */
  protected async goOn({ order, providerUrl, reasons }: OrderProgress, sent?: Purchase): Promise<OrderOutcome> {
    const basketId = order.basketId ?? sent?.id ?? order.id;
    if (order.stage === 'rolled-back') return this.restore({ kind: 'rolled-back', reasons }, order.id, basketId);
    if (order.stage !== 'at-provider')
      return this.finish({ ...order, ...(!order.lines.length && sent), id: order.id, basketId });
    this.note({ basketId, stage: 'paying', orderId: order.id });
    await this.turn.read();
    try {
      if (providerUrl) return { kind: 'redirect', url: this.toProviderUrl(providerUrl) };
      const next = await this.orders.continue(order.id, this.returnUrls(order.id));
      if (next.order.stage !== 'at-provider') return await this.goOn(next, sent);
      return { kind: 'redirect', url: this.toProviderUrl(next.providerUrl) };
    } catch (error) {
      return { kind: 'unpaid', order, error: toIcmError(error) };
    }
  }

  protected async finish(order: Order): Promise<OrderOutcome> {
    const { attempt } = this;
    const basketId = order.basketId ?? order.id;
    const stage = order.stage === 'awaiting-approval' ? order.stage : 'placed';
    await this.turn.read();
    // Only now, so that a reload during that read still counts the order as news.
    const isNew = this.markSent(basketId, false);
    if (!attempt || attempt.basketId === basketId || (isNew && hasEnded(attempt)))
      this.note({ basketId, stage, orderId: order.id });
    return { kind: 'placed', order, isNew };
  }

  /** Returns whether it was marked before. */
  protected markSent(basketId: string, isSent: boolean): boolean {
    const { tokens } = this.source.store.session;
    const before = tokens.readRecord().sentBasketIds ?? [];
    const now = [...before.filter((id) => id !== basketId), ...(isSent ? [basketId] : [])].slice(-MOST_SENT);
    tokens.updateRecord({ sentBasketIds: now.length ? now : undefined });
    return before.includes(basketId);
  }

  protected returnUrls(orderId?: string): ReturnUrls {
    const { returnUrl } = this.#options;
    if (!returnUrl)
      throw new IcmError('missing-setting', 'This payment method leads to its provider. Pass a returnUrl.');
    return returnUrlsFor(returnUrl, orderId);
  }

  protected toProviderUrl(given: string | undefined): string {
    const url = toLinkUrl(given, this.source.store.shop.settings.url);
    if (!url)
      throw new IcmError('bad-answer', 'ICM gave no web address for the payment provider. Check its payment service.');
    return url;
  }

  protected async restore(outcome: OrderOutcome, orderId: string, basketId?: string): Promise<OrderOutcome> {
    const { attempt } = this;
    // The basket may have become another order since.
    if (attempt && [orderId, basketId].includes(attempt.orderId ?? attempt.basketId)) this.note(undefined);
    await this.turn.read();
    const { store } = this.source;
    // What was added meanwhile is in a second basket, which that merges into this one.
    if (store.session.tokens.readRecord().createdBasketId) void store.refresh();
    return outcome;
  }
}
