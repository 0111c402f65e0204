import { type BasketApi, isGone } from '../basket/basket-api.js';
import { type IcmError, toIcmError } from '../errors.js';
import type { OrderApi } from './order-api.js';
import type { OrderProgress } from './order.js';

/**
 * `open`: the basket is still there. `locked`: ICM is making an order of it just now. `gone`: it is not there, and
 * nothing that we can read was made from it.
 */
export type Finding = OrderProgress | 'open' | 'locked' | 'gone';

const RECENT_ORDERS = 10;

/** Whether ICM names the code, as an error or as a cause. */
export const mentions = ({ feedback }: IcmError, code: string): boolean => JSON.stringify(feedback).includes(code);

export const isLocked = (error: IcmError): boolean => mentions(error, 'locked_for_order_creation');

/**
 * What has become of a basket that may have been ordered.
 * @throws {IcmError} if ICM cannot be asked.
 */
export async function findOrder(baskets: BasketApi, orders: OrderApi, basketId: string): Promise<Finding> {
  const basket = await baskets.read(basketId);
  // Only a write tells of the lock, and this one changes nothing.
  const refusal = basket && (await baskets.recalculate(basket).then(() => undefined, toIcmError));
  if (refusal && isLocked(refusal)) return 'locked';
  if (refusal?.transient) throw refusal;
  if (basket && !(refusal && isGone(refusal))) return 'open';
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
