import '../../account/login/define.js';
import type { AddressInput, Shop } from '@icm-elements/core';
import { listen, pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { guestAddress } from '../../account/shared/guest-address.js';
import type { PageCheckout } from '../shared/page-checkout.js';
import { carried, draftsOf } from '../shared/page-drafts.js';

/** All but the payment, whose details never reach storage, and the consent. */
const CARRIED = [
  'invoiceAddress',
  'shippingAddress',
  'shipsElsewhere',
  'shippingMethod',
  'message',
  'deliveryDate',
] as const;

/** After a reload, only the basket has what was typed. `checkoutOf` would need the shop, and might start a checkout. */
const heldAddress = (page: PageSession): AddressInput | undefined =>
  [...pagePart('own checkouts', () => new Map<Shop, PageCheckout>()).values()].find(
    (each) => each.page === page && each.known,
  )?.known?.invoiceAddress;

/**
 * Offers the address to the registration, and keeps the drafts through a sign-in that leaves the page. They are stored
 * only on the way out, and removed on the way back in.
 */
export function carryDrafts(page: PageSession): void {
  const drafts = draftsOf(page);
  guestAddress(page).read = () => drafts.last('invoiceAddress') ?? heldAddress(page);
  const store = (): void => {
    if (page.status === 'anonymous') carried.write(Object.fromEntries(CARRIED.map((key) => [key, drafts.last(key)])));
  };
  if (!page.provider?.usesPassword) pagePart('own carried drafts', () => listen(window, 'pagehide', store));
}
