import type { BasketStore } from '../basket/basket-store.js';
import { type BasketItem, heldIn } from '../basket/basket.js';
import { type BasketNotice, noticesIn } from '../basket/outcome.js';
import { toIcmError } from '../errors.js';
import type { Order } from './order.js';
import { itemsToReorder } from './orders.js';

export interface ReorderedLine {
  sku: string;
  /** The product's name when it was ordered. */
  name?: string;
  /** `adjusted`: the basket got another quantity than was asked for. */
  result: 'added' | 'adjusted' | 'left-out';
  /** ICM's sentences about it. */
  remarks: string[];
}

/** As `addAll`, for an order's lines. */
export async function reorder(store: BasketStore, order: Order, origin?: unknown): Promise<ReorderedLine[]> {
  const results = await addAll(store, itemsToReorder(order), origin);
  return results.map((result) => ({ ...result, name: order.lines.find(({ sku }) => sku === result.sku)!.name }));
}

/**
 * Puts items into the basket in one request, and tells what became of each product.
 * @throws {IcmError} As `BasketStore.add`, but for a refusal that names its lines.
 */
export async function addAll(store: BasketStore, items: BasketItem[], origin?: unknown): Promise<ReorderedLine[]> {
  const { epoch } = store.session;
  await store.refresh();
  // The next visitor's basket must not get them.
  if (!items.length || epoch !== store.session.epoch) return [];
  const before = store.error ? null : store.basket;
  let notices: BasketNotice[];
  let isRefused = false;
  try {
    ({ notices } = await store.add(items, origin));
  } catch (thrown) {
    const error = toIcmError(thrown);
    notices = noticesIn(error.feedback, 'error', items);
    if (error.code !== 'refused' || !notices.some(({ sku }) => sku)) throw error;
    isRefused = true;
  }
  const after = store.error ? undefined : store.basket;
  return [...new Set(items.map(({ sku }) => sku))].map((sku) => {
    const own = items.filter((item) => item.sku === sku);
    const said = notices.filter((notice) => notice.sku === sku);
    const wanted = own.reduce((sum, { quantity }) => sum + quantity, 0);
    // The basket has the last word, since a refusal need not name its item, and an answer may have been lost.
    const claimed = said.some(({ kind }) => kind === 'error') ? 0 : wanted;
    const held = before?.id === after?.id && before ? heldIn(before, own) : 0;
    const gained = isRefused ? 0 : after && before !== null ? heldIn(after, own) - held : claimed;
    return {
      sku,
      result: gained <= 0 ? 'left-out' : Math.abs(gained - wanted) > 1e-6 ? 'adjusted' : 'added',
      remarks: [...new Set(said.map(({ text }) => text))],
    };
  });
}
