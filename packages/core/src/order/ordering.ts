import { isGone } from '../basket/basket-api.js';
import type { BasketNotice } from '../basket/outcome.js';
import { CheckoutApi } from '../checkout/checkout-api.js';
import type { Purchase } from '../checkout/purchase.js';
import { changedTerms, type Terms } from '../checkout/terms.js';
import { IcmError, toIcmError } from '../errors.js';
import { messagesOf } from '../http/feedback.js';
import { isLocked, mentions } from './find-order.js';
import { OrderFollower } from './order-follower.js';
import type { OrderOutcome } from './outcome.js';

const ALL_SCOPES = ['All', 'CostCenter'];
/** The payment is not valid until the provider has confirmed it. */
const SCOPES_BEFORE_PROVIDER = ['Products', 'Promotion', 'Value', 'CostCenter', 'Addresses', 'Shipping'];

/** One turn at making an order. It sends the request for one at most once: after a lost answer, it reads. */
export class Ordering extends OrderFollower {
  /**
   * Resolves to nothing if that basket is no longer the shopper's current one.
   * @throws {IcmError} only before anything was sent that could make an order.
   */
  async place(basketId: string, agreed: Terms): Promise<OrderOutcome | undefined> {
    const { attempt } = this;
    // The last request must be seen to have come to nothing: what ICM does with a second for one basket is unknown,
    // and a new basket may hold the same things again. One that has left no trace must not bar all later ones.
    if (attempt?.stage === 'sent') {
      const found = await this.find(attempt.basketId);
      if (found !== 'open' && (found !== 'gone' || attempt.basketId === basketId))
        return this.findOut(attempt.basketId, attempt.time);
    }
    const reasons = await this.#validate(basketId);
    // Last of all, so that little can change between this read and the order.
    const purchase = await this.readPurchase();
    if (purchase?.id !== basketId) return undefined;
    const terms = changedTerms(agreed, purchase);
    if (terms.length) return { kind: 'changed', terms };
    if (reasons) return { kind: 'refused', reasons };
    return purchase.payment?.needsProvider ? this.#leaveToConfirm(purchase, agreed) : this.#create(purchase);
  }

  protected async readPurchase(): Promise<Purchase | undefined> {
    await this.turn.read();
    if (this.source.store.error) throw this.source.store.error;
    return this.source.purchase;
  }

  /** Resolves to ICM's objections, if it has any. */
  async #validate(basketId: string): Promise<string[] | undefined> {
    const purchase = await this.readPurchase();
    if (purchase?.id !== basketId) return [];
    try {
      await new CheckoutApi(this.turn.api, purchase).dateLines(purchase.undatedLineIds, purchase.deliveryDate!);
      const scopes = purchase.payment?.needsProvider ? SCOPES_BEFORE_PROVIDER : ALL_SCOPES;
      const { mayProceed, notices } = await this.turn.api.validate(purchase, scopes, false);
      return mayProceed
        ? undefined
        : [...new Set(await Promise.all(notices.map((each) => this.#named(each, purchase))))];
    } catch (thrown) {
      const error = toIcmError(thrown);
      if (error.code !== 'refused' && !isGone(error)) throw error;
      return messagesOf(error.feedback);
    }
  }

  /** ICM says "this product", which in a list of reasons could be any. */
  async #named({ text, lineId, sku: given }: BasketNotice, { lines }: Purchase): Promise<string> {
    const sku = lines.find(({ id }) => id === lineId)?.sku ?? given;
    if (!sku) return text;
    const product = await Promise.resolve(this.source.store.shop.catalog.summary(sku)).catch(() => {});
    return `${product?.name ?? sku}: ${text}`;
  }

  async #leaveToConfirm(purchase: Purchase, terms: Terms): Promise<OrderOutcome> {
    const api = new CheckoutApi(this.turn.api, purchase);
    const given = await api.setPayment(purchase.payment!.instrumentId!, this.returnUrls()).catch(toIcmError);
    if (given instanceof IcmError) {
      if (given.code !== 'refused') throw given;
      return { kind: 'refused', reasons: messagesOf(given.feedback) };
    }
    const url = this.toProviderUrl(given);
    this.note({ basketId: purchase.id, stage: 'confirming', terms });
    return { kind: 'redirect', url };
  }

  async #create(purchase: Purchase): Promise<OrderOutcome> {
    const basketId = purchase.id;
    this.note({ basketId, stage: 'sent' });
    this.markSent(basketId, true);
    const answer = await this.orders.create(basketId).catch(toIcmError);
    if (!(answer instanceof IcmError)) return this.goOn(answer, purchase);
    if (answer.transient || isLocked(answer)) return this.findOut(basketId, Date.now());
    // A requisition may be answered with 422, and a second request for one basket with anything.
    const found = await this.find(basketId);
    if (typeof found === 'object') return this.goOn(found, purchase);
    if (found === 'gone' && purchase.approvers && answer.status === 422 && !mentions(answer, 'basket.not_found'))
      return this.finish({ ...purchase, basketId, stage: 'awaiting-approval' });
    if (found === 'open') this.note(undefined);
    await this.turn.read();
    return found === 'open' ? { kind: 'refused', reasons: messagesOf(answer.feedback) } : { kind: 'unknown' };
  }
}
