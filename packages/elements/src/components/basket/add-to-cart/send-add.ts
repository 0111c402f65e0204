import {
  askAheadForToken,
  type BasketItem,
  type BasketOutcome,
  type BasketStore,
  type IcmErrorCode,
  itemsFor,
  messagesOf,
  type Shop,
  toIcmError,
  within,
} from '@icm-elements/core';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { emit } from '../../../runtime/events.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { currentShop } from '../../../runtime/session/current-shop.js';
import type { AddFeedback, Press } from './add-attempt.js';
import { sendAddTexts } from './send-add.texts.js';
import { hasValidQuantity } from './valid-quantity.js';

const FAILURE_KEYS: Partial<Record<IcmErrorCode, KeyOf<typeof sendAddTexts>>> = {
  unconfirmed: 'addUnconfirmed',
  'invalid-token': 'addSessionEnded',
};

type Refusal = 'session-ended' | 'not-orderable' | 'cancelled';

/** What the press adds, once the details have come and the page has agreed. */
async function itemsOf({ host, context, sku, choice }: Press, shop: Shop): Promise<BasketItem[] | Refusal> {
  const items = await itemsFor(choice);
  // The customer left while the product's details were loading.
  if ((await shop.viewer()) && currentShop(shop).visit !== shop.visit) return 'session-ended';
  if (!items.length) return 'not-orderable';
  const quantity = items.find((item) => item.sku === sku)?.quantity ?? context.quantity;
  return emit(host, 'icm-add-to-cart', { sku, quantity, items }) ? items : 'cancelled';
}

/** Where the items take a request, the store reads the basket or gets a token meanwhile. */
async function add(store: BasketStore, pending: Promise<BasketItem[]>, host: Element): Promise<BasketOutcome | false> {
  const items = await within(0, pending);
  if (items) return items.length > 0 && store.add(items, host);
  if (!store.session.credentials.sync() && store.shop.settings.identityProvider === 'icm') askAheadForToken(store.shop);
  return store.add(pending, host);
}

/** Resolves to nothing where there is nothing to say: a listener cancelled, or the button's new label explains. */
export async function sendAdd(press: Press): Promise<AddFeedback | undefined> {
  const { host, context, sku } = press;
  const { shop } = context;
  const t = translator(sendAddTexts, shop.language);
  try {
    const store = basketOf(shop);
    const found = itemsOf(press, shop);
    const outcome = await add(
      store,
      found.then((each) => (Array.isArray(each) ? each : [])),
      host,
    );
    const items = await found;
    if (items === 'session-ended') return { kind: 'error', text: t('addSessionEnded') };
    if (items === 'not-orderable' && context.orderability === 'orderable')
      return hasValidQuantity(context)
        ? { kind: 'error' }
        : { kind: 'error', text: t('quantityInvalid'), isAboutQuantity: true };
    if (!outcome || !Array.isArray(items)) return undefined;

    const { isAdjusted, notices, ignoredFields } = outcome;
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
