import { toIcmError } from '../errors.js';
import { messagesOf } from '../http/feedback.js';
import { withoutNoise } from '../product/quantity.js';
import type { BasketStore } from './basket-store.js';
import { type BasketItem, type BasketLine, sumQuantities } from './basket.js';
import type { Handover } from './handover.js';
import type { BasketOutcome } from './outcome.js';

/** Something that did not arrive as it was sent. */
export interface HandoverProblem {
  about: 'item' | 'code' | 'field';
  /** The SKU, code or field name. */
  name: string;
  /** In ICM's words, where it had any. */
  reason?: string;
}

/** What earlier hand-overs from one source did. */
export interface Ledger {
  /** By SKU: what the basket held of its own, and the most that it held after a hand-over. */
  items: Record<string, { own: number; highest: number }>;
  codes: string[];
}

export interface LedgerStore {
  read(key: string): Ledger | undefined;
  write(key: string, ledger: Ledger): void;
}

/**
 * Puts a hand-over into the visitor's basket. It works out the quantity that each product should have, the basket's own
 * plus the hand-over's, and sets that. So it can run any number of times, and a later hand-over from the same source
 * replaces the earlier one.
 *
 * @throws {IcmError} if ICM could not be asked. Running it again is safe.
 */
export async function receiveHandover(
  store: BasketStore,
  handover: Handover,
  ledgers: LedgerStore,
): Promise<HandoverProblem[]> {
  const throwIfUnread = (): void => {
    if (store.error) throw store.error;
  };
  await store.refresh();
  throwIfUnread();
  const key = handover.source;
  // Not tied to a basket's id, which changes when the shopper signs in at the shop.
  const before = store.basket && ledgers.read(key);
  const ledger = new Map(Object.entries(before?.items ?? {}));
  const hasCode = (code: string): boolean => Boolean(store.basket?.codes.includes(code));
  const droppedCodes = (before?.codes ?? []).filter((code) => !handover.codes.includes(code) && hasCode(code));
  const broughtCodes = handover.codes.filter((code) => !hasCode(code) || before?.codes.includes(code));
  const linesOf = (sku: string): BasketLine[] =>
    store.basket?.lines.filter((line) => line.sku === sku && !line.isGift && !line.isFixed) ?? [];
  const itemsOf = (sku: string): BasketItem[] => handover.items.filter((item) => item.sku === sku);

  const plans = [...new Set([...handover.items.map(({ sku }) => sku), ...ledger.keys()])].map((sku) => {
    const held = sumQuantities(linesOf(sku));
    const earlier = ledger.get(sku);
    // What the shopper has added in the shop since then is theirs too.
    const own = earlier ? Math.min(earlier.own, held) + Math.max(0, held - earlier.highest) : held;
    const target = withoutNoise(own + sumQuantities(itemsOf(sku)));
    ledger.set(sku, { own, highest: Math.max(held, target) });
    return { sku, held, own, target };
  });
  // Before any change, so that a reload half-way knows what was the basket's own.
  ledgers.write(key, { items: Object.fromEntries(ledger), codes: [...broughtCodes, ...droppedCodes] });

  const problems: HandoverProblem[] = [];
  const attempt = async (
    about: HandoverProblem['about'],
    name: string,
    change: Promise<BasketOutcome>,
  ): Promise<void> => {
    try {
      const { notices, ignoredFields } = await change;
      throwIfUnread();
      problems.push(...notices.map(({ sku, text }): HandoverProblem => ({ about, name: sku ?? name, reason: text })));
      problems.push(...ignoredFields.map((field): HandoverProblem => ({ about: 'field', name: field })));
    } catch (thrown) {
      const error = toIcmError(thrown);
      if (error.code !== 'refused') throw error;
      const named = store.notices
        .filter(({ sku }) => sku)
        .map(({ sku, text }): HandoverProblem => ({ about, name: sku!, reason: text }));
      problems.push(
        ...(named.length ? named : [{ about, name, reason: messagesOf(error.feedback).join(' ') || undefined }]),
      );
    }
  };

  const fresh = plans.filter(({ held, own }) => held === own).flatMap(({ sku }) => itemsOf(sku));
  if (fresh.length) await attempt('item', fresh.map(({ sku }) => sku).join(', '), store.add(fresh));
  async function bringTo(sku: string, target: number): Promise<void> {
    for (const line of linesOf(sku).reverse()) {
      const missing = withoutNoise(target - sumQuantities(linesOf(sku)));
      if (missing)
        await attempt('item', sku, store.setQuantity(line.id, Math.max(0, withoutNoise(line.quantity + missing))));
      if (missing >= 0) break;
    }
  }
  for (const { sku, own, target } of plans.filter(({ held, own }) => held !== own)) {
    // A warranty covers a whole line, so what came earlier goes out, and the items come in anew.
    if ([...itemsOf(sku), ...linesOf(sku)].some(({ warranty }) => warranty)) {
      await bringTo(sku, own);
      if (itemsOf(sku).length) await attempt('item', sku, store.add(itemsOf(sku)));
      continue;
    }
    const [item, ...others] = itemsOf(sku);
    const last = linesOf(sku).at(-1);
    if (
      last &&
      item &&
      !others.length &&
      JSON.stringify(last.customFields) !== JSON.stringify(item.customFields ?? {})
    ) {
      const cleared = Object.fromEntries(Object.keys(last.customFields).map((name) => [name, '']));
      await attempt('item', sku, store.setLineFields(last.id, { ...cleared, ...item.customFields }));
    }
    await bringTo(sku, target);
  }
  if (Object.keys(handover.customFields).length) {
    await attempt('field', Object.keys(handover.customFields).join(', '), store.setFields(handover.customFields));
  }
  for (const code of droppedCodes) await attempt('code', code, store.removeCode(code));
  for (const code of handover.codes) if (!hasCode(code)) await attempt('code', code, store.addCode(code));

  throwIfUnread();
  const items = Object.fromEntries(plans.map(({ sku, own }) => [sku, { own, highest: sumQuantities(linesOf(sku)) }]));
  ledgers.write(key, { items, codes: broughtCodes });
  return problems;
}
