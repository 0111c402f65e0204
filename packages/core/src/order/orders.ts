import type { BasketItem } from '../basket/basket.js';
import type { IcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import { hasEnded } from './attempt.js';
import { lastAttempt } from './last-attempt.js';
import { OrderApi } from './order-api.js';
import { type Order, parseOrder } from './order.js';

export interface OrderQuery {
  /** An order number or its start, the customer's reference, or a SKU. */
  search?: string;
  offset?: number;
  limit?: number;
}

export interface OrderPage {
  orders: Order[];
  hasMore: boolean;
  /** Only newer servers tell. */
  total?: number;
}

/** The most that ICM lists at once. */
const MOST = 200;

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

const matches = ({ documentNumber = '', reference = '', lines }: Order, search: string): boolean =>
  [documentNumber, reference, ...lines.map(({ sku }) => sku)].some((text) =>
    text.toLowerCase().startsWith(search.toLowerCase()),
  );

/** A customer's orders, newest first. */
export async function listOrders(
  session: Session,
  { search = '', offset = 0, limit = 10 }: OrderQuery = {},
): Promise<OrderPage> {
  const api = await OrderApi.connect(session);
  const include = 'lineItems';
  const pageOf = (all: Order[]): OrderPage => ({
    orders: all.slice(offset, offset + limit),
    hasMore: all.length > offset + limit,
    total: all.length < MOST ? all.length : undefined,
  });
  const text = search.replace(/[*?]/g, '').trim();
  if (!text) {
    const { orders, total } = await api.list(limit, { include, offset: `${offset}` });
    if (total !== undefined) return { orders, total, hasMore: offset + limit < total };
    if (!offset && orders.length < limit) return pageOf(orders);
    // Without a total, there is no telling whether the server has obeyed the offset.
    return pageOf((await api.list(MOST, { include })).orders);
  }
  // ICM joins its filters by "and", and older servers ignore them.
  const found = await Promise.all(
    ['documentNumber', 'customerOrderID', 'lineItem_product'].map((name) =>
      api.list(MOST, { include, [name]: `${text}*` }),
    ),
  );
  const byId = new Map(found.flatMap(({ orders }) => orders.map((order) => [order.id, order] as const)));
  return pageOf(
    [...byId.values()]
      .filter((order) => matches(order, text))
      .sort((a, b) => (b.date ?? '').localeCompare(a.date ?? '')),
  );
}

/** What "order again" puts into the basket. */
export const itemsToReorder = ({ lines }: Order): BasketItem[] =>
  lines.filter(({ isGift }) => !isGift).map(({ sku, quantity, unit }) => ({ sku, quantity, unit }));
