import { type Wishlist, Wishlists } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { CustomerController, type CustomerResource } from './customer-controller.js';
import { followPendingWish } from './pending-wish.js';

const WISHLISTS: CustomerResource<Wishlists> = {
  name: 'wishlists',
  feature: 'wishlists',
  create(session) {
    const store = new Wishlists(session);
    followPendingWish(session, store);
    return store;
  },
};

/** Gives an element the signed-in customer's wishlists, where that feature is on. */
export class WishlistsController extends CustomerController<Wishlists> {
  constructor(host: ReactiveElement) {
    super(host, WISHLISTS);
  }

  get lists(): Wishlist[] | undefined {
    return this.value;
  }
}
