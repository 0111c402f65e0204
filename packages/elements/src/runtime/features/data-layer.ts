import { type Basket, type Money, roundMoney, type Shop } from '@icm-elements/core';
import { pagePart } from '../runtime.js';

export interface Entry {
  sku: string;
  quantity: number;
  price?: Money;
  /** For one unit. It has been taken off `price`. */
  discount?: number;
  index?: number;
  /** For a product that the page has not loaded. */
  name?: string;
}

/** GA4's parameters beside `items`. They replace the currency and the value that follow from those. */
export type EventParameters = Record<string, string | number | undefined>;

/** Pushes a GA4 e-commerce event now, with the names that the page has. */
export function push(event: string, shop: Shop, entries: Entry[], parameters?: EventParameters): void {
  const items = entries.map(({ sku, quantity, price, discount, index, name }) => {
    const product = shop.catalog.summary(sku).value;
    return {
      item_id: sku,
      item_name: product?.name ?? name,
      item_brand: product?.manufacturer,
      price: price?.value,
      discount,
      quantity,
      index,
    };
  });
  const currency = entries.find(({ price }) => price)?.price!.currency;
  const sum = entries.reduce((all, { price, quantity }) => all + (price?.value ?? NaN) * quantity, 0);
  const value = currency && !Number.isNaN(sum) ? roundMoney({ value: sum, currency }).value : undefined;
  const dataLayer = ((globalThis as { dataLayer?: unknown[] }).dataLayer ??= []);
  // A tag manager would otherwise merge this event's items with the last one's. JSON drops what is undefined.
  dataLayer.push({ ecommerce: null });
  dataLayer.push({
    event,
    ecommerce: JSON.parse(JSON.stringify({ currency, value, ...parameters, items })) as unknown,
  });
}

/** Calls back once the entries' names have loaded, and not before earlier calls: the events must keep their order. */
export function whenNamed(shop: Shop, entries: Entry[] | Promise<Entry[]>, send: (entries: Entry[]) => void): void {
  const named = Promise.resolve(entries).then(
    async (all) => (await Promise.allSettled(all.map(({ sku }) => shop.catalog.summary(sku))), all),
  );
  const turns = pagePart('feature tracking turns', () => ({ last: Promise.resolve() }));
  turns.last = turns.last.then(async () => void ((await named).length && send(await named))).catch(reportError);
}

/** One for each SKU. What ICM put in by itself is not the shopper's doing. */
export function entriesIn(basket: Basket | undefined): Entry[] {
  const bySku = new Map<string, Entry>();
  for (const { sku, quantity, unitPrice, isGift } of basket?.lines ?? []) {
    if (!isGift) bySku.set(sku, { sku, quantity: quantity + (bySku.get(sku)?.quantity ?? 0), price: unitPrice });
  }
  return [...bySku.values()];
}
