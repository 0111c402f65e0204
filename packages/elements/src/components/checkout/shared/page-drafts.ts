import type { Session } from '@icm-elements/core';
import { listen, pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { stored } from '../../../runtime/storage.js';
import { Drafts, type DraftValues } from './drafts.js';

/** All but the payment, whose details never reach storage, and the consent. */
const CARRIED = [
  'invoiceAddress',
  'shippingAddress',
  'shipsElsewhere',
  'shippingMethod',
  'message',
  'deliveryDate',
] as const;

const carried = stored<Partial<DraftValues>>('sessionStorage', 'checkout-drafts');

/** A guest who signs in keeps what they have typed. What a customer typed is for nobody else. */
function followVisitor(session: Session, drafts: Drafts): void {
  let wasGuest = session.status === 'anonymous';
  session.subscribe((change) => {
    if (change !== 'visitor') return;
    if (wasGuest) drafts.reopen();
    else drafts.clear();
    wasGuest = session.status === 'anonymous';
  });
}

export const draftsOf = ({ cookieName, session }: PageSession): Drafts =>
  pagePart(`own checkout drafts ${cookieName}`, () => {
    const drafts = new Drafts();
    const before = carried.read();
    carried.write(undefined);
    for (const key of before ? CARRIED : []) drafts.set(key, before![key]);
    followVisitor(session, drafts);
    return drafts;
  });

/** For a sign-in that leaves the page. They are stored only on the way out, and removed on the way back in. */
export function carryDraftsOverSignIn(page: PageSession): void {
  const drafts = draftsOf(page);
  const store = (): void => {
    if (page.status === 'anonymous') carried.write(Object.fromEntries(CARRIED.map((key) => [key, drafts.last(key)])));
  };
  if (!page.provider?.usesPassword) listen(window, 'pagehide', store, { once: true });
}
