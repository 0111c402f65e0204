import '../../account/login/define.js';
import { listen, pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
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

/** For a sign-in that leaves the page. They are stored only on the way out, and removed on the way back in. */
export function carryDrafts(page: PageSession): void {
  const drafts = draftsOf(page);
  const store = (): void => {
    if (page.status === 'anonymous') carried.write(Object.fromEntries(CARRIED.map((key) => [key, drafts.last(key)])));
  };
  if (!page.provider?.usesPassword) pagePart('own carried drafts', () => listen(window, 'pagehide', store));
}
