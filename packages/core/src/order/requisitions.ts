import type { CustomerCalls } from '../account/customer-calls.js';
import { CustomerStore } from '../account/customer-store.js';
import type { Envelope } from '../http/feedback.js';
import { type Money, parseMoney, type WireMoney } from '../money.js';
import { toList, toNumber, type WireList, type WireNumber } from '../util/wire.js';
import { OrderApi } from './order-api.js';
import type { Order } from './order.js';

const STATES = ['pending', 'approved', 'rejected'] as const;

/** An order that needs someone's approval, as its list tells of it. */
export interface Requisition {
  id: string;
  number?: string;
  /** In ISO 8601. */
  date?: string;
  state: (typeof STATES)[number];
  /** With tax. */
  total?: Money;
  lineCount?: number;
  /** The name of whoever has decided, and what they wrote. */
  approver?: string;
  comment?: string;
  /** Of the order that it became. */
  orderNumber?: string;
}

interface WireRequisition {
  id: string;
  requisitionNo?: string;
  creationDate?: string | number;
  totalGross?: WireMoney;
  lineItemCount?: WireNumber;
  approvalStatus?: {
    statusCode?: string;
    approvalComment?: string;
    approver?: { firstName?: string; lastName?: string };
  };
  orderNo?: string;
}

function parseRequisition(wire: WireRequisition, asked: Requisition['state']): Requisition {
  const { statusCode, approvalComment, approver } = wire.approvalStatus ?? {};
  return {
    id: wire.id,
    number: wire.requisitionNo,
    date: new Date(wire.creationDate ?? NaN).toJSON() ?? undefined,
    state: STATES.find((state) => state === statusCode?.toLowerCase()) ?? asked,
    total: parseMoney(wire.totalGross),
    lineCount: toNumber(wire.lineItemCount),
    approver: [approver?.firstName, approver?.lastName].filter(Boolean).join(' ') || undefined,
    comment: approvalComment || undefined,
    orderNumber: wire.orderNo || undefined,
  };
}

/** A buyer's own requisitions, newest first. */
export class Requisitions extends CustomerStore<Requisition[]> {
  /** With its lines and addresses. Resolves to nothing if it is gone. */
  async read(id: string): Promise<Order | undefined> {
    return (await OrderApi.connect(this.session)).readRequisition(id);
  }

  /** What ICM lists without a status is not known, so each is asked for. */
  protected override async load({ send, userPath }: CustomerCalls): Promise<Requisition[]> {
    const lists = await Promise.all(
      STATES.map(async (state) => {
        const query = { view: 'buyer', status: state.toUpperCase() };
        const { data } = await send<Envelope<WireList<WireRequisition>>>({
          path: [...userPath, 'requisitions'],
          query,
        });
        return toList(data).map((wire) => parseRequisition(wire, state));
      }),
    );
    // One that is decided meanwhile is in two answers.
    const byId = new Map(lists.flat().map((each) => [each.id, each]));
    return [...byId.values()].sort((a, b) => (b.date ?? '').localeCompare(a.date ?? ''));
  }
}
