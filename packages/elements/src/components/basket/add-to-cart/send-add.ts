// Loaded once an add is likely, and with it the session and the basket.
import { type BasketItem, type IcmErrorCode, messagesOf, type ProductContext, toIcmError } from '@icm-elements/core';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { emit } from '../../../runtime/events.js';
import { report } from '../../../runtime/report.js';
import { shopForVisitor } from '../../../runtime/session/visitors.js';
import type { AddFeedback } from './add-controller.js';
import { hasValidQuantity } from './valid-quantity.js';

const FAILURE_KEYS: Partial<Record<IcmErrorCode, AddFeedback['key']>> = {
  unconfirmed: 'addUnconfirmed',
  'invalid-token': 'addSessionEnded',
};

/**
 * Resolves to nothing where there is nothing to say: a listener cancelled, or the button's new label explains.
 * @param sku The context's at the press.
 * @param chosen What was chosen at the press.
 */
export async function sendAdd(
  host: Element,
  context: ProductContext,
  sku: string,
  chosen: Promise<BasketItem[]>,
): Promise<AddFeedback | undefined> {
  const { shop } = context;
  try {
    const store = basketOf(shop);
    const items = await chosen;
    // The customer left while the product's details were loading.
    if ((await shop.viewer()) && shopForVisitor(shop.anonymous) !== shop)
      return { kind: 'error', key: 'addSessionEnded' };
    if (!items.length) {
      if (context.orderability !== 'orderable') return undefined;
      return { kind: 'error', key: hasValidQuantity(context) ? 'addFailed' : 'quantityInvalid' };
    }
    const quantity = items.find((item) => item.sku === sku)?.quantity ?? context.quantity;
    if (!emit(host, 'icm-add-to-cart', { sku, quantity, items })) return undefined;

    const { isAdjusted, notices, ignoredFields } = await store.add(items, host);
    if (ignoredFields.length && !notices.length) return { kind: 'notice', key: 'addedWithoutFields' };
    return isAdjusted || notices.length
      ? { kind: 'notice', key: 'addedAdjusted', fromIcm: [...new Set(notices.map(({ text }) => text))] }
      : { kind: 'added', key: sku ? 'addedToCart' : 'addedItems', count: items.length };
  } catch (thrown) {
    const error = toIcmError(thrown);
    report(error, host);
    const fromIcm = error.code === 'refused' ? messagesOf(error.feedback) : [];
    return { kind: 'error', key: FAILURE_KEYS[error.code] ?? 'addFailed', fromIcm };
  }
}
