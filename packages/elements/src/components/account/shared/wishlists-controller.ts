import { type Session, toIcmError, type Wishlist, Wishlists } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { onReturn, setRetry } from '../../../runtime/recovery.js';
import { report } from '../../../runtime/report.js';
import type { PageSession } from '../../../runtime/session/page-sessions.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { followPendingWish } from './pending-wish.js';

const stores = new WeakMap<Session, Wishlists>();

function wishlistsOf({ session, cookieName }: PageSession): Wishlists {
  if (stores.has(session)) return stores.get(session)!;
  const store = new Wishlists(session);
  const refresh = (): void => void store.refresh();
  stores.set(session, store);
  let channel: BroadcastChannel | undefined;
  try {
    channel = Object.assign(new BroadcastChannel(`icm-elements:wishlists:${cookieName}`), { onmessage: refresh });
  } catch {
    // Storage is blocked. Other tabs catch up when the shopper returns to them.
  }
  store.subscribe((change) => {
    if (change === 'change') channel?.postMessage(null);
    if (store.error) report(store.error);
    setRetry(refresh, Boolean(store.error));
  });
  session.subscribe((change) => change === 'visitor' && refresh());
  onReturn(refresh);
  refresh();
  followPendingWish(session, store);
  return store;
}

/** Gives an element the signed-in customer's wishlists, where that feature is on. */
export class WishlistsController {
  readonly feature: FeatureController;
  readonly session: SessionController;
  /** A change is under way. */
  isBusy = false;
  /** The last one failed. */
  hasFailed = false;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.feature = new FeatureController(host, 'wishlists');
    this.session = new SessionController(host);
    new SubscriptionController(host, (listener) => this.store?.subscribe(listener));
  }

  get store(): Wishlists | undefined {
    const page = this.feature.shop && this.session.page;
    return page && wishlistsOf(page);
  }

  get lists(): Wishlist[] | undefined {
    return this.store?.lists;
  }

  /** Runs a change, unless one is under way. Resolves to whether it was done. */
  async run(change: (store: Wishlists) => Promise<unknown>): Promise<boolean> {
    if (this.isBusy) return false;
    [this.isBusy, this.hasFailed] = [true, false];
    this.#host.requestUpdate();
    try {
      await change(this.store!);
    } catch (error) {
      this.hasFailed = true;
      report(toIcmError(error), this.#host);
    }
    this.isBusy = false;
    this.#host.requestUpdate();
    return !this.hasFailed;
  }
}
