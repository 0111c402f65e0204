// Loaded once an add is likely, and with it the session and the basket.
import {
  type Choice,
  type IcmErrorCode,
  itemsFor,
  messagesOf,
  type ProductContext,
  toIcmError,
} from '@icm-elements/core';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { emit } from '../../../runtime/events.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { currentShop } from '../../../runtime/session/current-shop.js';
import type { AddFeedback } from './add-feedback.js';
import { sendAddTexts } from './send-add.texts.js';
import { hasValidQuantity } from './valid-quantity.js';

const FAILURE_KEYS: Partial<Record<IcmErrorCode, KeyOf<typeof sendAddTexts>>> = {
  unconfirmed: 'addUnconfirmed',
  'invalid-token': 'addSessionEnded',
};

/**
 * Resolves to nothing where there is nothing to say: a listener cancelled, or the button's new label explains.
 * @param sku The context's at the press.
 * @param choice What was chosen at the press.
 */
export async function sendAdd(
  host: Element,
  context: ProductContext,
  sku: string,
  choice: Choice,
): Promise<AddFeedback | undefined> {
  const { shop } = context;
  const t = translator(sendAddTexts, shop.language);
  try {
    const store = basketOf(shop);
    const items = await itemsFor(choice);
    // The customer left while the product's details were loading.
    if ((await shop.viewer()) && currentShop(shop) !== shop) return { kind: 'error', text: t('addSessionEnded') };
    if (!items.length) {
      if (context.orderability !== 'orderable') return undefined;
      return hasValidQuantity(context)
        ? { kind: 'error' }
        : { kind: 'error', text: t('quantityInvalid'), isAboutQuantity: true };
    }
    const quantity = items.find((item) => item.sku === sku)?.quantity ?? context.quantity;
    if (!emit(host, 'icm-add-to-cart', { sku, quantity, items })) return undefined;

    const { isAdjusted, notices, ignoredFields } = await store.add(items, host);
    if (ignoredFields.length && !notices.length) return { kind: 'notice', text: t('addedWithoutFields') };
    if (isAdjusted || notices.length)
      return { kind: 'notice', text: [...new Set(notices.map(({ text }) => text))].join(' ') || t('addedAdjusted') };
    const name = (context.sku === sku && context.peek('product')?.value?.name) || sku;
    return { kind: 'added', text: t(sku ? 'addedToCart' : 'addedItems', { name, count: items.length }) };
  } catch (thrown) {
    const error = toIcmError(thrown);
    report(error, host);
    const key = FAILURE_KEYS[error.code];
    const fromIcm = error.code === 'refused' && messagesOf(error.feedback).join(' ');
    return { kind: 'error', text: fromIcm || (key && t(key)), error };
  }
}
