import { IcmError, toIcmError, type Wishlist, Wishlists } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { openChannel } from '../../../runtime/channel.js';
import { onReturn, setRetry } from '../../../runtime/recovery.js';
import { report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { Action } from '../../../ui/action.js';
import { followPendingWish } from './pending-wish.js';

function createWishlists({ session, cookieName }: PageSession): Wishlists {
  const store = new Wishlists(session);
  const refresh = (): void => void store.refresh();
  const channel = openChannel(`wishlists:${cookieName}`, refresh);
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
  /** Why the last change failed. */
  error?: IcmError;
  readonly #action: Action;
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#action = new Action(host);
    this.feature = new FeatureController(host, 'wishlists');
    this.session = new SessionController(host);
    new SubscriptionController(host, (listener) => this.store?.subscribe(listener));
  }

  get store(): Wishlists | undefined {
    const page = this.feature.shop && this.session.page;
    return page && pagePart(`own wishlists ${page.cookieName}`, () => createWishlists(page));
  }

  get lists(): Wishlist[] | undefined {
    return this.store?.lists;
  }

  get isBusy(): boolean {
    return this.#action.isBusy;
  }

  /** Runs a change, unless one is under way. Resolves to whether it was done. */
  async run(change: (store: Wishlists) => Promise<unknown>): Promise<boolean> {
    const isDone = await this.#action.run(async () => {
      this.error = undefined;
      await change(this.store!).catch((thrown: unknown) => report((this.error = toIcmError(thrown)), this.#host));
      return !this.error;
    });
    return Boolean(isDone);
  }
}
