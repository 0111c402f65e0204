import type { BasketApi } from '../basket/basket-api.js';
import type { IcmError } from '../errors.js';
import type { OrderApi } from './order-api.js';
import type { OrderProgress } from './order.js';

/** `open`: the basket is still there. `gone`: it is not, and nothing that we can read was made from it. */
export type Finding = OrderProgress | 'open' | 'gone';

const RECENT_ORDERS = 10;

/**
 * What has become of a basket that may have been ordered.
 * @throws {IcmError} if ICM cannot be asked.
 */
export async function findOrder(baskets: BasketApi, orders: OrderApi, basketId: string): Promise<Finding> {
  if (await baskets.read(basketId)) return 'open';
  // A guest may not be allowed the list.
  const recent = await orders
    .list(RECENT_ORDERS)
    .catch((error: IcmError) => (error.transient ? Promise.reject(error) : undefined));
  for (const { id, basketId: source } of recent?.orders ?? []) {
    // An earlier try with this basket may have been rolled back, which the list need not say.
    const found = source === basketId && (await orders.read(id));
    if (found && found.order.stage !== 'rolled-back') return found;
  }
  const requisition = await orders.readRequisition(basketId);
  if (requisition) return { order: requisition, reasons: [] };
  // A rollback may have restored it meanwhile.
  return (await baskets.read(basketId)) ? 'open' : 'gone';
}
