import type { BasketItem } from '../basket/basket.js';
import type { IcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import { hasEnded } from './attempt.js';
import { lastAttempt } from './last-attempt.js';
import { OrderApi } from './order-api.js';
import { type Order, parseOrder } from './order.js';

const unlessUnknown = (error: IcmError): Promise<undefined> | undefined =>
  [403, 404].includes(error.status!) ? undefined : Promise.reject(error);

/** Resolves to nothing if the visitor has no such order. A guest can read those that their token has made. */
export async function readOrder(session: Session, id: string): Promise<Order | undefined> {
  const api = await OrderApi.connect(session);
  if (!session.credentials.sync() || /^\.{0,2}$/.test(id)) return undefined;
  const order = (await api.read(id).catch(unlessUnknown))?.order;
  return order?.stage === 'rolled-back' ? undefined : order;
}

/** The last order that the visitor has placed here, or the requisition that it became. */
export async function readReceipt(session: Session): Promise<Order | undefined> {
  const api = await OrderApi.connect(session);
  const attempt = lastAttempt(session);
  if (!attempt || !hasEnded(attempt)) return undefined;
  const { orderId: id, basketId, stage } = attempt;
  if (stage === 'placed') return readOrder(session, id!);
  const bare: Order = { ...parseOrder({ data: { id: id!, basket: basketId } }, 'net'), stage: 'awaiting-approval' };
  // Whether a requisition has its basket's id or the answer's is unknown.
  return (
    (await api.readRequisition(id!)) ?? (await api.readRequisition(basketId)) ?? (await readOrder(session, id!)) ?? bare
  );
}

/** What "order again" puts into the basket. */
export const itemsToReorder = ({ lines }: Order): BasketItem[] =>
  lines.filter(({ isGift }) => !isGift).map(({ sku, quantity, unit }) => ({ sku, quantity, unit }));
