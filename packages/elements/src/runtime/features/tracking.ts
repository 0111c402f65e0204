// GA4 e-commerce events for the host's tag manager. It hears only the events that any page can.
import type { Basket, Shop } from '@icm-elements/core';
import type { IcmEventMap } from '../events.js';
import { trackCheckoutButton, trackOrder, trackStep } from './checkout-tracking.js';
import { entriesIn, type Entry, type EventParameters, push, whenNamed } from './data-layer.js';

type Tracked = IcmEventMap[
  | 'icm-product-view'
  | 'icm-list-view'
  | 'icm-basket-view'
  | 'icm-basket-change'
  | 'icm-checkout'
  | 'icm-checkout-step'
  | 'icm-order-placed'];

/** Changes that the shopper made here. A basket that was merely loaded or merged was reported where it was filled. */
const SHOPPERS_CHANGES = ['add', 'quantity', 'remove', 'variation'];

const pushInTurn = (
  event: string,
  shop: Shop,
  entries: Entry[] | Promise<Entry[]>,
  parameters?: EventParameters,
): void => whenNamed(shop, entries, (named) => push(event, shop, named, parameters));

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
  else if ('skus' in detail) {
    const parameters = { value: undefined, item_list_name: detail.name };
    pushInTurn('view_item_list', shop, priced(shop, detail.skus, detail.offset), parameters);
  } else if ('reason' in detail) {
    if (!SHOPPERS_CHANGES.includes(detail.reason)) return;
    pushInTurn('remove_from_cart', shop, surplus(detail.previous, detail.basket));
    pushInTurn('add_to_cart', shop, surplus(detail.basket, detail.previous));
  } else if ('order' in detail) trackOrder(detail);
  else if ('step' in detail) trackStep(detail);
  else if (type === 'icm-checkout') trackCheckoutButton(detail);
  else pushInTurn('view_cart', shop, entriesIn(detail.basket));
}
