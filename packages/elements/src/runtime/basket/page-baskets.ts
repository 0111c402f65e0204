import type { BasketStore, Shop } from '@icm-elements/core';
import { pageSessionOf } from '../session/page-sessions.js';
import { type BasketView, basketViewOf, tellOthers } from './basket-views.js';

const viewOf = ({ anonymous }: Shop): BasketView => basketViewOf(pageSessionOf(anonymous), anonymous);

/** The basket that the elements of this shop show. */
export const basketOf = (shop: Shop): BasketStore => viewOf(shop).store;

/** Follows a shop's basket, which is kept up to date for as long as anyone does. Returns the function that stops. */
export function watchBasket(shop: Shop, listener: () => void): () => void {
  const view = viewOf(shop);
  if (view.isStale) void view.store.refresh();
  view.isStale = false;
  const unsubscribe = view.store.subscribe(listener);
  view.watchers++;
  return () => {
    view.watchers--;
    unsubscribe();
  };
}

/** For a change that the kit did not make. */
export async function refreshBasket(shop: Shop): Promise<void> {
  const view = viewOf(shop);
  tellOthers(view);
  await view.store.refresh();
}
