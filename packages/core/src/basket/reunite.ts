// An open PWA tab does not notice a customer's basket that is started here, and its next add starts a second one.
import type { Session } from '../session/session.js';
import type { BasketApi } from './basket-api.js';
import type { Basket } from './basket.js';

export function noteCreated({ shop, credentials, tokens }: Session, { id }: Basket): void {
  if (shop.settings.storefront === 'pwa' && credentials.sync()?.isCustomer)
    tokens.updateRecord({ createdBasketId: id });
}

export function hasTakenOver({ tokens, fixedBasketId }: Session, current: Basket): boolean {
  return !fixedBasketId && (tokens.readRecord().createdBasketId ?? current.id) !== current.id;
}

/**
 * Merges the basket that was started here into the one that has taken its place, unless it has been ordered or belongs
 * to someone else. The caller holds the basket lock. Resolves to whether it asked ICM to.
 */
export async function reunite(session: Session, api: BasketApi, current: Basket): Promise<boolean> {
  const { tokens } = session;
  if (!hasTakenOver(session, current)) return false;
  const id = tokens.readRecord().createdBasketId!;
  const ours = (await api.openIds()).includes(id) ? await api.read(id) : undefined;
  // Before the merge, so that one whose answer is lost is never sent again.
  tokens.updateRecord({ createdBasketId: undefined });
  const token = tokens.read()?.apiToken;
  if (!ours?.lines.length || !token) return false;
  await api.merge(current, ours, token).catch(() => {});
  return true;
}
