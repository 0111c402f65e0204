import {
  type Basket,
  type BasketItem,
  type BasketStore,
  type Feedback,
  messagesOf,
  orderItems,
  toIcmError,
} from '@icm-elements/core';
import { emit } from '../../../runtime/events.js';
import { report } from '../../../runtime/report.js';
import type { OrderRow } from './order-row.js';

export interface OrderResult {
  added: OrderRow[];
  /** What ICM said of products that it did add. */
  notices: string[];
  failure?: 'orderFailed' | 'orderUnconfirmed';
}

const heldIn = (basket: Basket | undefined, sku: string): number =>
  (basket?.lines ?? []).reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0);

/** The indexes in the request that the feedback is about. */
const indexesIn = (feedback: Feedback): number[] =>
  [feedback, ...feedback.causes].flatMap(({ paths }) =>
    paths.flatMap((path) => /^\$\[(\d+)\]/.exec(path)?.[1] ?? []).map(Number),
  );

/**
 * Adds the rows in one request, and notes ICM's reason on each that it refused.
 * @param refusedText For a row that ICM left out without a word.
 */
export async function sendOrder(
  store: BasketStore,
  rows: OrderRow[],
  origin: Element,
  refusedText: string,
): Promise<OrderResult> {
  const sent: { row: OrderRow; item: BasketItem }[] = [];
  const reasonFor = (refusals: Feedback[], row: OrderRow): string =>
    messagesOf(refusals.filter((each) => indexesIn(each).some((index) => sent[index]?.row === row))).join(' ');
  try {
    const lists = await Promise.all(rows.map(({ context }) => orderItems(context!)));
    rows.forEach((row, index) => sent.push(...lists[index]!.map((item) => ({ row, item }))));
    const items = sent.map(({ item }) => item);
    if (
      !items.length ||
      !emit(origin, 'icm-add-to-cart', {
        sku: '',
        quantity: items.reduce((sum, item) => sum + item.quantity, 0),
        items,
      })
    )
      return { added: [], notices: [] };

    await store.refresh();
    const before = store.error ? null : store.basket;
    const { refusals, notices } = await store.add(items, origin);
    // The basket has the last word, since a refusal need not name its item, and an answer may have been lost.
    const hasGrown = ({ sku }: BasketItem): boolean =>
      before === null || Boolean(store.error) || heldIn(store.basket, sku) > heldIn(before, sku);
    const refusedIndexes = new Set(refusals.flatMap(indexesIn));
    const added = new Set(
      sent.filter(({ item }, index) => hasGrown(item) && !refusedIndexes.has(index)).map(({ row }) => row),
    );
    for (const row of rows) if (!added.has(row)) row.refusal = reasonFor(refusals, row) || refusedText;
    const remarks = notices.filter(
      ({ kind, sku }) =>
        kind === 'notice' ||
        sent.some(({ row, item }) => item.sku === sku && added.has(row) && row.context!.sku !== sku),
    );
    return {
      added: [...added],
      notices: [...new Set(remarks.map(({ sku, text }) => (sku ? `${sku}: ${text}` : text)))],
    };
  } catch (thrown) {
    const error = toIcmError(thrown);
    report(error, origin);
    for (const row of rows) row.refusal = reasonFor(error.feedback, row) || undefined;
    const general = messagesOf(error.feedback.filter((each) => !indexesIn(each).length));
    return { added: [], notices: general, failure: error.code === 'unconfirmed' ? 'orderUnconfirmed' : 'orderFailed' };
  }
}
