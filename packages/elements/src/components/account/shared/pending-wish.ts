import { type Session, toIcmError, type Wishlists } from '@icm-elements/core';
import { refreshPage } from '../../../runtime/refresh.js';
import { report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import { stored } from '../../../runtime/storage.js';

/** After this, whoever signs in may be someone else. */
const PATIENCE_MS = 10 * 60_000;

/** An add that waits for the sign-in. It is not the element's: a sign-in may leave the page, or make a list's tiles anew. */
export const pendingWish = stored<{ sku: string; title: string; channel: string; time: number }>(
  'sessionStorage',
  'pending-wish',
);

/** How the last one ended, for its button to say. */
export const lastWish = (): { finished?: { sku: string; isDone: boolean } } => pagePart('own last wish', () => ({}));

export function followPendingWish(session: Session, store: Wishlists): void {
  async function finish(): Promise<void> {
    const wish = pendingWish.read();
    if (session.status !== 'signed-in' || wish?.channel !== session.shop.settings.channel) return;
    pendingWish.write(undefined);
    if (!(Date.now() - wish.time < PATIENCE_MS)) return;
    const error = await store.add(wish.sku, { title: wish.title }).catch(toIcmError);
    if (error) report(error);
    lastWish().finished = { sku: wish.sku, isDone: !error };
    refreshPage();
  }
  session.subscribe(() => void finish());
  void finish();
}
