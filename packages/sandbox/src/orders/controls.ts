import { priceBasket } from '../basket/pricing.js';
import { type BasketSummary, summaryOf } from '../basket/summary.js';
import { customerOf, type World } from '../world.js';
import { addHistory } from './history.js';
import { creationStatusOf, type Order, type Purchase, type Requisition, type Stage } from './orders.js';
import { approve, complete, reject, rollBack } from './workflow.js';

interface PurchaseSummary extends BasketSummary {
  documentNumber: string;
  basketId: string;
  /** Gross cents. */
  total: number;
}

export interface OrderSummary extends PurchaseSummary {
  /** That of its `orderCreation`. */
  status: 'COMPLETED' | 'STOPPED' | 'ROLLED_BACK';
  /** Says what a stopped one waits for. */
  stage: Stage;
}

export interface RequisitionSummary extends PurchaseSummary {
  status: Requisition['status'];
  orderId?: string;
}

export interface OrderControls {
  /** The latest last, and without those that were rolled back unless they are asked for. */
  orders(which?: { rolledBack?: boolean }): OrderSummary[];
  requisitions(): RequisitionSummary[];
  /** Makes its order. */
  approveRequisition(id: string): void;
  rejectRequisition(id: string): void;
  /** The next order that is placed answers with `ROLLED_BACK`, and leaves its basket. */
  rollBackNextOrder(): void;
  /** Ends a stopped order, as the arrival of its money would. */
  completeOrder(id: string): void;
  /** Ends a stopped order, and gives its basket back. */
  rollBackOrder(id: string): void;
  /** Gives a customer a history: one order a day, up to yesterday. */
  addOrders(login: string, count: number): void;
}

const purchaseSummary = ({ id, number, contents, switches }: Purchase): PurchaseSummary => ({
  ...summaryOf(contents, switches),
  id,
  documentNumber: number,
  basketId: contents.id,
  total: priceBasket(contents, switches).total.gross,
});

export function orderControlsOf(world: World): OrderControls {
  const { purchases } = world;
  const pending = (id: string): Requisition => {
    const requisition = purchases.requisitions.find((each) => each.id === id && each.status === 'PENDING');
    if (!requisition) throw new Error(`The sandbox has no pending requisition "${id}".`);
    return requisition;
  };
  const stopped = (id: string): Order => {
    const order = purchases.orders.find((each) => each.id === id && creationStatusOf(each) === 'STOPPED');
    if (!order) throw new Error(`The sandbox has no stopped order "${id}".`);
    return order;
  };
  return {
    orders: ({ rolledBack } = {}) =>
      purchases.orders
        .filter(({ stage }) => rolledBack || stage !== 'rolled_back')
        .map((order) => ({ ...purchaseSummary(order), status: creationStatusOf(order), stage: order.stage })),
    requisitions: () =>
      purchases.requisitions.map((each) => ({
        ...purchaseSummary(each),
        status: each.status,
        ...(each.order && { orderId: each.order.id }),
      })),
    approveRequisition: (id) => approve(world, pending(id)),
    rejectRequisition: (id) => reject(world, pending(id)),
    rollBackNextOrder: () => void (purchases.rollsBackNext = true),
    completeOrder: (id) => complete(world, stopped(id)),
    rollBackOrder: (id) => rollBack(world, stopped(id)),
    addOrders: (login, count) => addHistory(world, customerOf(world, login), count),
  };
}
