import { type Basket, BasketStore, cached, type Shop } from '@icm-elements/core';
import { openChannel } from '../channel.js';
import { emit } from '../events.js';
import { setRetry } from '../recovery.js';
import { report } from '../report.js';
import { listen, pagePart } from '../runtime.js';
import type { PageSession } from '../session/page-session.js';
import { shopForVisitor } from '../session/visitors.js';
import { onOutsideChange } from './outside-changes.js';

/** A session has one basket. The page may see it through several shops, such as one for each locale. */
export interface BasketView {
  store: BasketStore;
  /** How many elements show it. */
  watchers: number;
  isStale: boolean;
  siblings: Siblings;
}

interface Siblings {
  views: Map<Shop, BasketView>;
  /** Tells the other tabs that the basket has changed. The message carries nothing. */
  channel?: BroadcastChannel;
}

/** @param shop An anonymous one. */
export function basketViewOf(page: PageSession, shop: Shop): BasketView {
  const siblings = pagePart(`baskets ${page.cookieName}`, () => createSiblings(page));
  return cached(siblings.views, shop, () => createView(page, shop, siblings));
}

/** Reading can reprice the basket in the view's currency, so a view that nobody watches waits until someone does. */
function invalidate(view: BasketView): void {
  if (view.watchers) void view.store.refresh();
  else view.isStale = true;
}

/** Has the session's other views read the basket again, in this tab and the others. */
export function tellOthers(view: BasketView): void {
  for (const other of view.siblings.views.values()) if (other !== view) invalidate(other);
  view.siblings.channel?.postMessage(null);
}

function createSiblings({ session, cookieName }: PageSession): Siblings {
  const views = new Map<Shop, BasketView>();
  // A hidden tab waits for the shopper's return: its read could reprice the basket in another currency.
  const invalidateAll = (): void => void (document.hidden || views.forEach(invalidate));
  session.subscribe((change) => change !== 'status' && invalidateAll());
  onOutsideChange(session, invalidateAll);
  return { views, channel: openChannel(cookieName, invalidateAll) };
}

function createView({ session }: PageSession, shop: Shop, siblings: Siblings): BasketView {
  const store = new BasketStore(shop, session);
  const view = { store, watchers: 0, isStale: true, siblings };
  const retry = (): void => invalidate(view);
  listen(window, 'pagehide', () => store.sendWaiting());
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
      shop: shopForVisitor(shop, () => session.viewer()),
    });
    previous = basket;
    if (change.reason !== 'load') tellOthers(view);
  });
  return view;
}
