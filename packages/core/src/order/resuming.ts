import { CheckoutApi } from '../checkout/checkout-api.js';
import { changedTerms } from '../checkout/terms.js';
import { type IcmError, toIcmError } from '../errors.js';
import { messagesOf } from '../http/feedback.js';
import { hasEnded } from './attempt.js';
import type { OrderProgress } from './order.js';
import { Ordering } from './ordering.js';
import { readReceipt } from './orders.js';
import type { OrderOutcome } from './outcome.js';
import { type ProviderAnswer, toWireAnswer } from './provider-trip.js';

/** Goes on from an earlier press: after a reload, after a trip to the provider, or in another tab. */
export class Resuming extends Ordering {
  async resume(answer?: ProviderAnswer): Promise<OrderOutcome | undefined> {
    const { attempt } = this;
    const orderId = answer?.orderId ?? (attempt?.stage === 'paying' ? attempt.orderId : undefined);
    if (orderId) return this.#afterPaying(orderId, answer);
    if (answer && (!attempt || attempt.stage === 'confirming')) return this.#afterConfirming(answer);
    if (attempt?.stage === 'sent') return this.findOut(attempt.basketId, attempt.time);
    const order = attempt && hasEnded(attempt) ? await readReceipt(this.source.store.session) : undefined;
    return order && { kind: 'placed', order, isNew: false };
  }

  async continuePayment(orderId: string): Promise<OrderOutcome> {
    const progress = await this.orders.read(orderId);
    return progress ? this.goOn(progress) : this.restore({ kind: 'rolled-back', reasons: [] }, orderId);
  }

  /** Another tab, the storefront or an earlier press may have ordered it. */
  async afterBasketLeft(basketId: string): Promise<OrderOutcome> {
    const { attempt } = this;
    const isOwn = attempt?.basketId === basketId && attempt.stage !== 'confirming';
    const own = isOwn && (await this.resume().catch((): OrderOutcome => ({ kind: 'unknown' })));
    if (own) return own;
    const found = await this.find(basketId);
    if (!found || found === 'locked') return { kind: 'unknown' };
    if (typeof found === 'string') return { kind: 'changed', terms: ['items'] };
    return found.order.stage === 'at-provider' ? { kind: 'unpaid', order: found.order } : this.goOn(found);
  }

  /** Without an answer, it only looks: the shopper may be paying in another tab. */
  async #afterPaying(orderId: string, answer: ProviderAnswer | undefined): Promise<OrderOutcome> {
    const isPaid = answer?.status === 'SUCCESS';
    let progress: OrderProgress | undefined;
    let refusal: IcmError | undefined;
    try {
      // The provider may have told ICM of a payment although the shopper has come back without one.
      progress = isPaid ? undefined : await this.orders.read(orderId);
      if (answer && (isPaid || progress?.order.stage === 'at-provider')) {
        const continued = await this.orders.continue(orderId, toWireAnswer(answer)).catch((error: IcmError) => {
          if (error.code === 'refused') refusal = error;
          return undefined;
        });
        // A second redirect is possible.
        if (continued?.order.stage === 'at-provider' && isPaid) return await this.goOn(continued);
        progress = continued ?? (await this.orders.read(orderId));
      }
    } catch {
      return { kind: 'unknown' };
    }
    // A payment whose news has not reached ICM must not be offered a second time.
    if (progress?.order.stage === 'at-provider')
      return isPaid && !refusal ? { kind: 'unknown' } : { kind: 'unpaid', order: progress.order };
    if (progress && progress.order.stage !== 'rolled-back') return this.goOn(progress);
    const kind = answer?.status === 'CANCEL' ? 'cancelled' : answer ? 'payment-failed' : 'rolled-back';
    const outcome = await this.restore({ kind, reasons: progress?.reasons ?? [] }, orderId);
    // The provider's own news may have restored the basket, and another tab may have ordered it since.
    return (this.attempt && (await this.resume())) ?? outcome;
  }

  /** The press was for an order, so a confirmed payment goes on to make it, unless the terms have changed. */
  async #afterConfirming(answer: ProviderAnswer): Promise<OrderOutcome | undefined> {
    const { attempt } = this;
    const before = await this.readPurchase();
    if (attempt && before?.id !== attempt.basketId) return this.afterBasketLeft(attempt.basketId);
    if (!before) return undefined;
    const error = await new CheckoutApi(this.turn.api, before).passOnAnswer(answer).catch(toIcmError);
    if (answer.status !== 'SUCCESS') {
      this.note(undefined);
      return { kind: answer.status === 'CANCEL' ? 'cancelled' : 'payment-failed', reasons: [] };
    }
    const now = await this.readPurchase();
    const isConfirmed = now?.payment?.needsProvider === false;
    if (!isConfirmed && error?.transient) throw error;
    // A total that has grown needs the provider again, though the payment has not failed.
    const hasChanged = attempt?.terms && (!now || changedTerms(attempt.terms, now).length);
    const outcome: OrderOutcome | undefined =
      isConfirmed || hasChanged
        ? attempt?.terms &&
          ((await this.place(attempt.basketId, attempt.terms)) ?? (await this.afterBasketLeft(attempt.basketId)))
        : { kind: 'payment-failed', reasons: messagesOf(error?.feedback ?? []) };
    if (this.attempt?.stage === 'confirming' && outcome?.kind !== 'redirect') this.note(undefined);
    return outcome;
  }
}
