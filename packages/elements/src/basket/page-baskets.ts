import { BasketStore, type BasketStoreOptions, cookieNameOf, limit, type Shop } from '@icm-elements/core';
import { emit } from '../events.js';
import { cookieTokenStore } from './cookie-token-store.js';
import { logOnce, report } from './report.js';
import { onReturn, setRetry } from './recovery.js';

/** One cookie, and so one basket. The page may see it through several shops, such as one for each locale. */
interface CookieJar extends Required<BasketStoreOptions> {
  site: string;
  views: BasketView[];
}

interface BasketView {
  store: BasketStore;
  /** How many elements show it. */
  watchers: number;
  isStale: boolean;
}

const jars = new Map<string, CookieJar>();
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

const viewOf = (shop: Shop): BasketView => views.get(shop) ?? createView(shop);

/** Reading can reprice the basket in the view's currency, so a view that nobody watches waits until someone does. */
function invalidate(view: BasketView): void {
  if (view.watchers) void view.store.refresh();
  else view.isStale = true;
}

function createView(shop: Shop): BasketView {
  const jar = jarOf(shop, cookieNameOf(shop.settings));
  const store = new BasketStore(shop, jar);
  const view = { store, watchers: 0, isStale: true };
  const retry = (): void => invalidate(view);
  views.set(shop, view);
  jar.views.push(view);
  onReturn(retry);
  store.subscribe((change) => {
    const { basket, error } = store;
    setRetry(retry, Boolean(error));
    if (error) report(error);
    if (!change) return;
    emit(change.origin as Node, 'icm-basket-change', { basket, count: basket?.count ?? 0, reason: change.reason });
    if (change.reason !== 'load') jar.views.filter((other) => other !== view).forEach(invalidate);
  });
  return view;
}

function jarOf(shop: Shop, name: string): CookieJar {
  const { url, channel } = shop.settings;
  const site = `${url} ${channel}`;
  const jar = jars.get(name) ?? { site, views: [], tokens: cookieTokenStore(name, shop.settings), inTurn: limit(1) };
  jars.set(name, jar);
  if (jar.site === site) return jar;
  // Another site would refuse this token, and the cookie would be cleared with the first site's basket in it.
  logOnce('warn', `Two shops on this page want the ${name} cookie. Give ${channel} a cookie-name of its own.`);
  return jarOf(shop, `${name}-${encodeURIComponent(channel)}`);
}
