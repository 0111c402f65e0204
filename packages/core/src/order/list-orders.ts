import type { Session } from '../session/session.js';
import { OrderApi } from './order-api.js';
import type { Order } from './order.js';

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
  const include = 'lineItems,lineItems_warranty';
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
