// Another basket can take the place of one that was started here. An open PWA tab does not notice ours, and its next add
// starts a second. And an order that waits for its payment may become a basket again.
import type { Session } from '../session/session.js';
import type { BasketApi } from './basket-api.js';
import { type Basket, heldIn, toItems } from './basket.js';
import { hasArrived } from './merge.js';

/** A business customer may have several baskets on purpose, such as one for each requisition. */
export function noteCreated({ shop, customer, tokens }: Session, { id }: Basket): void {
  const mayBeReplaced = shop.settings.storefront === 'pwa' || tokens.readRecord().order?.stage === 'paying';
  if (mayBeReplaced && !customer?.isBusiness) tokens.updateRecord({ createdBasketId: id });
}

export function hasTakenOver({ tokens, fixedBasketId }: Session, current: Basket): boolean {
  return (
    !fixedBasketId && current.lines.length > 0 && (tokens.readRecord().createdBasketId ?? current.id) !== current.id
  );
}

/**
 * Merges the basket that was started here into the one that has taken its place, unless it has been ordered or belongs
 * to someone else. If it throws, it can be tried again. The caller holds the basket lock.
 */
export async function reunite(session: Session, api: BasketApi, current: Basket): Promise<void> {
  const { tokens } = session;
  if (!hasTakenOver(session, current)) return;
  const id = tokens.readRecord().createdBasketId!;
  const ours = (await api.openIds()).includes(id) ? await api.read(id) : undefined;
  const token = tokens.read()?.apiToken;
  if (ours?.lines.length && token) {
    const items = toItems(ours);
    const attempt = { targetId: current.id, heldBefore: heldIn(current, items) };
    await api.merge(current, ours, token).catch(async (error: unknown) => {
      const now = await api.read(current.id);
      if (!now || !hasArrived(now, items, attempt)) throw error;
    });
  }
  tokens.updateRecord({ createdBasketId: undefined });
}
