import { loadCode, type Shop } from '@icm-elements/core';
import { withCode } from '../code.js';
import type { PageSession } from './page-session.js';
import { shopForVisitor, visitorOf } from './visitors.js';

const importSessions = (): Promise<typeof import('./page-sessions.js')> => import('./page-sessions.js');

/** @throws {IcmError} if its code does not load. */
export const loadSession = async (shop: Shop): Promise<PageSession> =>
  (await loadCode(importSessions())).pageSessionOf(shop);

/** Starts the session as soon as its code can be had. */
export const needSession = (shop: Shop): void =>
  withCode(importSessions, ({ pageSessionOf }) => queueMicrotask(() => pageSessionOf(shop)));

/** A token needs renewing, also on a page that shows no basket. */
export function keepTokenAlive(shop: Shop): void {
  const start = (): void => needSession(shop);
  if (!visitorOf(shop).awaitingToken?.add(start)) start();
}

/** The shop as whoever is signed in sees it. The session's code loads once there is someone to look up. */
export const currentShop = (shop: Shop): Shop =>
  shopForVisitor(shop, async () => (await loadSession(shop)).session.viewer());
