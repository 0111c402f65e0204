import type { Session } from '@icm-elements/core';
import { pagePart } from '../../../runtime/runtime.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { stored } from '../../../runtime/storage.js';
import { Drafts, type DraftValues } from './drafts.js';

/** What was typed before a sign-in that left the page. */
export const carried = stored<Partial<DraftValues>>('sessionStorage', 'checkout-drafts');

/** A guest who signs in keeps what they have typed. What a customer typed is for nobody else. */
function followVisitor(session: Session, drafts: Drafts): void {
  let wasGuest = session.status === 'anonymous';
  session.subscribe((change) => {
    if (change !== 'visitor') return;
    if (wasGuest) drafts.reopen();
    else drafts.clear();
    // An address that was hardly begun gives way to the customer's own.
    if (!drafts.last('invoiceAddress')?.line1) drafts.set('invoiceAddress', undefined);
    wasGuest = session.status === 'anonymous';
  });
}

export const draftsOf = ({ cookieName, session }: PageSession): Drafts =>
  pagePart(`own checkout drafts ${cookieName}`, () => {
    const drafts = new Drafts();
    const before = carried.read();
    carried.write(undefined);
    for (const [key, value] of Object.entries(before ?? {})) drafts.set(key as keyof DraftValues, value);
    followVisitor(session, drafts);
    return drafts;
  });
