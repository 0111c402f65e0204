// GA4 e-commerce events for the host's tag manager. It hears only the events that any page can.
import { type Basket, type Money, roundMoney, type Shop } from '@icm-elements/core';
import type { IcmEventMap } from '../events.js';
import { pagePart } from '../runtime.js';

type Tracked = IcmEventMap[
  'icm-product-view' | 'icm-list-view' | 'icm-basket-view' | 'icm-basket-change' | 'icm-checkout'];

interface Entry {
  sku: string;
  quantity: number;
  price?: Money;
  index?: number;
}

/** Changes that the shopper made here. A basket that was merely loaded or merged was reported where it was filled. */
const SHOPPERS_CHANGES = ['add', 'quantity', 'remove', 'variation'];

function push(event: string, shop: Shop, entries: Entry[], more?: { item_list_name: string }): void {
  const items = entries.map(({ sku, quantity, price, index }) => {
    const product = shop.catalog.summary(sku).value;
    return {
      item_id: sku,
      item_name: product?.name,
      item_brand: product?.manufacturer,
      price: price?.value,
      quantity,
      index,
    };
  });
  const currency = entries.find(({ price }) => price)?.price!.currency;
  const sum = entries.reduce((all, { price, quantity }) => all + (price?.value ?? NaN) * quantity, 0);
  const value = currency && !more && !Number.isNaN(sum) ? roundMoney({ value: sum, currency }).value : undefined;
  const dataLayer = ((globalThis as { dataLayer?: unknown[] }).dataLayer ??= []);
  // A tag manager would otherwise merge this event's items with the last one's. JSON drops what is undefined.
  dataLayer.push({ ecommerce: null });
  dataLayer.push({ event, ecommerce: JSON.parse(JSON.stringify({ currency, value, ...more, items })) as unknown });
}

function pushInTurn(
  event: string,
  shop: Shop,
  entries: Entry[] | Promise<Entry[]>,
  more?: { item_list_name: string },
): void {
  const named = Promise.resolve(entries).then(
    async (all) => (await Promise.allSettled(all.map(({ sku }) => shop.catalog.summary(sku))), all),
  );
  // Names take a moment to load, and the events must keep their order.
  const turns = pagePart('feature tracking turns', () => ({ last: Promise.resolve() }));
  turns.last = turns.last
    .then(async () => void ((await named).length && push(event, shop, await named, more)))
    .catch(reportError);
}

const priced = (shop: Shop, skus: string[], offset?: number): Promise<Entry[]> =>
  Promise.all(
    skus.map(async (sku, index) => {
      const price = await shop.catalog.price(sku).catch(() => undefined);
      return {
        sku,
        quantity: 1,
        price: price && { ...price.amount, value: price.amount.value / price.per },
        index: offset === undefined ? undefined : offset + index,
      };
    }),
  );

/** One for each SKU. What ICM put in by itself is not the shopper's doing. */
function entriesIn(basket: Basket | undefined): Entry[] {
  const bySku = new Map<string, Entry>();
  for (const { sku, quantity, unitPrice, isGift } of basket?.lines ?? []) {
    if (!isGift) bySku.set(sku, { sku, quantity: quantity + (bySku.get(sku)?.quantity ?? 0), price: unitPrice });
  }
  return [...bySku.values()];
}

/** What `more` holds beyond `less`. */
function surplus(more: Basket | undefined, less: Basket | undefined): Entry[] {
  const held = new Map(entriesIn(less).map(({ sku, quantity }) => [sku, quantity]));
  return entriesIn(more)
    .map((entry) => ({ ...entry, quantity: Number((entry.quantity - (held.get(entry.sku) ?? 0)).toFixed(6)) }))
    .filter(({ quantity }) => quantity > 0);
}

export function hear({ type, detail }: Tracked): void {
  const { shop } = detail;
  if (!shop.hasFeature('tracking')) return;
  if ('sku' in detail) pushInTurn('view_item', shop, priced(shop, [detail.sku]));
  else if ('skus' in detail)
    pushInTurn('view_item_list', shop, priced(shop, detail.skus, detail.offset), { item_list_name: detail.name });
  else if ('reason' in detail) {
    if (!SHOPPERS_CHANGES.includes(detail.reason)) return;
    pushInTurn('remove_from_cart', shop, surplus(detail.previous, detail.basket));
    pushInTurn('add_to_cart', shop, surplus(detail.basket, detail.previous));
  }
  // The page is about to be left, so this one waits for nothing.
  else if (type === 'icm-checkout') push('begin_checkout', shop, entriesIn(detail.basket));
  else pushInTurn('view_cart', shop, entriesIn(detail.basket));
}
