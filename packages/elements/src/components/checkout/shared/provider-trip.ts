import { lastAttempt, type ProviderAnswer, readProviderReturn, type Session } from '@icm-elements/core';
import { leaveFor } from '../../../runtime/host/leave-frame.js';
import { browserTokenStore } from '../../../runtime/session/browser-token-store.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import { readTabNote, updateTabNote } from './tab-note.js';

export const CANCELLED: ProviderAnswer = { status: 'CANCEL', parameters: [] };

/** Longer than a provider lets a payment take. */
const TRIP_SECONDS = 3600;

/** The page's address without a provider's answer. */
export const ownAddress = (): string =>
  readProviderReturn(location.href, readTabNote().leftFrom)?.pageUrl ?? location.href;

/** Returns whether the browser is on its way. */
export function leaveForProvider(url: string, { session, cookieName }: PageSession): boolean {
  const { settings } = session.shop;
  const token = session.tokens.read();
  // Some browsers hide a strict cookie from a page that another site has led to.
  if (token && top === self && !settings.cookieSamesite)
    browserTokenStore(cookieName, { ...settings, cookieSamesite: 'Lax' }).write(token, TRIP_SECONDS);
  endTrip();
  updateTabNote({ leftFrom: location.href });
  return leaveFor(url);
}

/** What the shopper has come back with. To come back with nothing, as by the Back button, is to cancel. */
export function providerAnswer(session: Session): ProviderAnswer | undefined {
  const { leftFrom } = readTabNote();
  const stage = lastAttempt(session)?.stage;
  const isAway = leftFrom && (stage === 'confirming' || stage === 'paying');
  return readProviderReturn(location.href, leftFrom)?.answer ?? (isAway ? CANCELLED : undefined);
}

/** Once its answer has been acted on, the address is the page's own again. */
export function endTrip(): void {
  const address = ownAddress();
  const isSamePage = new URL(address).pathname === location.pathname;
  if (address !== location.href) history.replaceState(history.state, '', isSamePage ? address : location.pathname);
  updateTabNote({ leftFrom: undefined });
}
