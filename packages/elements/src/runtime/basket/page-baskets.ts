import { type Basket, BasketStore, type Shop } from '@icm-elements/core';
import { emit } from '../events.js';
import { onReturn, setRetry } from '../recovery.js';
import { report } from '../report.js';
import { shopForVisitor } from '../session/visitors.js';
import { type PageSession, pageSessionOf } from '../session/page-sessions.js';

/** A session has one basket. The page may see it through several shops, such as one for each locale. */
interface BasketView {
  store: BasketStore;
  /** How many elements show it. */
  watchers: number;
  isStale: boolean;
}

interface Siblings {
  views: BasketView[];
  /** Tells the other tabs that the basket has changed. The message carries nothing. */
  channel?: BroadcastChannel;
}

const siblingsBySession = new WeakMap<PageSession, Siblings>();
const views = new WeakMap<Shop, BasketView>();

/** The basket that the elements of this shop show. */
export function basketOf(shop: Shop): BasketStore {
  return viewOf(shop).store;
}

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

const viewOf = ({ anonymous }: Shop): BasketView => views.get(anonymous) ?? createView(anonymous);

/** Reading can reprice the basket in the view's currency, so a view that nobody watches waits until someone does. */
function invalidate(view: BasketView): void {
  if (view.watchers) void view.store.refresh();
  else view.isStale = true;
}

function siblingsOf(page: PageSession): Siblings {
  const known = siblingsBySession.get(page);
  if (known) return known;
  const siblings: Siblings = { views: [] };
  // A hidden tab waits for the shopper's return: its read could reprice the basket in another currency.
  const invalidateAll = (): void => void (document.hidden || siblings.views.forEach(invalidate));
  siblingsBySession.set(page, siblings);
  page.session.subscribe((change) => change !== 'status' && invalidateAll());
  onReturn(invalidateAll);
  try {
    siblings.channel = new BroadcastChannel(`icm-elements:${page.cookieName}`);
    siblings.channel.onmessage = invalidateAll;
  } catch {
    // Storage is blocked. Other tabs catch up when the shopper returns to them.
  }
  return siblings;
}

function createView(shop: Shop): BasketView {
  const page = pageSessionOf(shop);
  const store = new BasketStore(shop, page.session);
  const view = { store, watchers: 0, isStale: true };
  const siblings = siblingsOf(page);
  const retry = (): void => invalidate(view);
  views.set(shop, view);
  siblings.views.push(view);
  let previous: Basket | undefined;
  store.subscribe((change) => {
    const { basket, error = store.mergeError } = store;
    setRetry(retry, Boolean(error));
    if (error) report(error);
    if (!change) return;
    emit(change.origin as Node, 'icm-basket-change', {
      basket,
      count: basket?.count ?? 0,
      reason: change.reason,
      previous,
      shop: shopForVisitor(shop),
    });
    previous = basket;
    if (change.reason === 'load') return;
    siblings.views.filter((other) => other !== view).forEach(invalidate);
    siblings.channel?.postMessage(null);
  });
  return view;
}
