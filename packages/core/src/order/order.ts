import { type Basket, type BasketLine, parseBasket, type WireBasket } from '../basket/basket.js';
import { parsePurchase, type Purchase } from '../checkout/purchase.js';
import { type Envelope, messagesOf, parseFeedback } from '../http/feedback.js';
import type { TaxMode } from '../money.js';
import { toList, type WireList } from '../util/wire.js';

export interface OrderLine extends BasketLine {
  /** The product's name when it was ordered. */
  name?: string;
}

/** `awaiting-payment` is placed, with the money still to come. `at-provider` is not placed until the shopper has paid. */
export type OrderStage = 'placed' | 'awaiting-payment' | 'awaiting-approval' | 'at-provider' | 'rolled-back';

/** An order, or a requisition that may become one. */
export interface Order extends Purchase {
  /** The number to show. A requisition may have none that we can read. */
  documentNumber?: string;
  basketId?: string;
  /** In ISO 8601. */
  date?: string;
  /** In the shopper's language. */
  status?: string;
  /** Such as `NEW`, `DELIVERED` or `CANCELLED`. */
  statusCode?: string;
  stage: OrderStage;
  lines: OrderLine[];
  /** The same without tax, as revenue is counted. A requisition may lack it. */
  net?: Pick<Basket, 'lines' | 'totals'>;
}

interface WireOrderData {
  id: string;
  documentNumber?: string;
  requisitionNo?: string;
  requisitionDocumentNo?: string;
  basket?: string;
  totals?: Record<string, unknown>;
  creationDate?: string | number;
  status?: string;
  statusCode?: string;
  orderCreation?: { status?: string; stopAction?: { type?: string; exitReason?: string; redirectUrl?: string } };
}

type Included = { lineItems?: Partial<Record<string, { displayName?: string }>> };
export type WireOrder = Envelope<WireOrderData, Included>;
export type WireOrders = Envelope<WireList<WireOrderData>, Included> & { info?: { total?: number | string } };

/** An order, with what only its creation needs. */
export interface OrderProgress {
  order: Order;
  providerUrl?: string;
  /** Why it was rolled back. */
  reasons: string[];
}

function stageOf({ orderCreation: { status, stopAction } = {} }: WireOrderData): OrderStage {
  if (status === 'ROLLED_BACK') return 'rolled-back';
  if (status !== 'STOPPED') return 'placed';
  const { type, exitReason = '' } = stopAction ?? {};
  if (type !== 'Workflow' || exitReason === 'redirect_urls_required') return 'at-provider';
  if (/approval/.test(exitReason)) return 'awaiting-approval';
  return /payment/.test(exitReason) ? 'awaiting-payment' : 'placed';
}

export function parseOrder(wire: WireOrder, taxMode: TaxMode): Order {
  const data = wire.data!;
  // An order names its own discounts after itself.
  const totals = Object.entries(data.totals ?? {}).map(([name, amount]): [string, unknown] => [
    name.replace(/^(order|requisition)/, 'basket'),
    amount,
  ]);
  const asBasket = { ...wire, data: { ...data, totals: data.totals && Object.fromEntries(totals) } } as WireBasket;
  const purchase = parsePurchase(parseBasket(asBasket, taxMode), asBasket);
  const net = parseBasket(asBasket, 'net');
  const date = new Date(data.creationDate ?? NaN);
  return {
    ...purchase,
    lines: purchase.lines.map((line) => ({ ...line, name: wire.included?.lineItems?.[line.id]?.displayName })),
    net: { lines: net.lines, totals: net.totals },
    documentNumber: data.requisitionNo || data.documentNumber || data.requisitionDocumentNo || undefined,
    basketId: data.basket,
    date: date.getTime() ? date.toISOString() : undefined,
    status: data.status,
    statusCode: data.statusCode,
    stage: stageOf(data),
  };
}

export const parseOrders = ({ data, included }: WireOrders, taxMode: TaxMode): Order[] =>
  toList(data).map((each) => parseOrder({ data: { lineItems: [], ...each } as WireOrderData, included }, taxMode));

export const parseProgress = (wire: WireOrder, taxMode: TaxMode): OrderProgress => ({
  order: parseOrder(wire, taxMode),
  providerUrl: wire.data!.orderCreation?.stopAction?.redirectUrl,
  reasons: messagesOf(parseFeedback([...toList(wire.errors), ...toList(wire.infos)])),
});
