import type { Basket } from '../basket/baskets.js';
import { customerNoOf } from '../customers.js';
import { inLocale, type Text } from '../locales.js';
import { creationStatusOf, type Order, type Purchase, statusCodeOf } from '../orders/orders.js';
import { basketData, relationsOf } from './basket-wire.js';
import type { Call } from './call.js';
import { userNoOf } from './customers.js';
import type { Entry, Relations } from './included.js';

const STATUS_NAMES: Record<ReturnType<typeof statusCodeOf>, Text> = {
  NEW: ['New', 'Neu', 'Nouvelle'],
  PENDING: ['Pending', 'Ausstehend', 'En attente'],
  INPROGRESS: ['In progress', 'In Bearbeitung', 'En cours'],
  DELIVERED: ['Delivered', 'Geliefert', 'Livrée'],
  CANCELLED: ['Cancelled', 'Storniert', 'Annulée'],
};

const NOT_OF_ORDERS = { calculated: undefined, quantityFixed: undefined, approval: undefined, recurrence: undefined };

/** Prices follow the switches of the day of purchase. */
const asAt = (call: Call, { switches }: Purchase): Call => {
  const { shippingCost, presetShippingMethod } = switches;
  return { ...call, switches: { ...call.switches, shippingCost, presetShippingMethod } };
};

/** What it has in common with its basket. The totals that are named after the basket take its own kind's name. */
export function purchaseData(call: Call, purchase: Purchase, kind: 'order' | 'requisition'): Entry {
  const data = basketData(asAt(call, purchase), purchase.contents);
  const prefix = call.switches.orderTotals === 'own' ? kind : 'basket';
  const totals = Object.entries(data.totals as object).map(([name, amount]): [string, unknown] => [
    name.replace(/^basket/, prefix),
    amount,
  ]);
  return {
    ...data,
    ...NOT_OF_ORDERS,
    id: purchase.id,
    creationDate: purchase.created.toISOString(),
    totals: Object.fromEntries(totals),
  };
}

export function purchaseRelations(call: Call, purchase: Purchase, fulfillmentStatus?: string): Relations {
  const relations = relationsOf(asAt(call, purchase), purchase.contents);
  const describe = (entry: Entry): Entry => {
    const { name, summary } = purchase.contents.lines.find(({ id }) => id === entry.id)!.product;
    const texts = { displayName: inLocale(name, call.locale), description: inLocale(summary, call.locale) };
    const pricing = { ...(entry.pricing as object), total: undefined };
    return { ...entry, ...NOT_OF_ORDERS, ...texts, pricing, fulfillmentStatus };
  };
  return {
    ...relations,
    lineItems: () => relations.lineItems!().map(describe),
    // The reference gives an order's discount no text. Its promotion has one.
    discounts: () => relations.discounts!().map((entry) => ({ ...entry, description: undefined })),
  };
}

export const orderRelations = (call: Call, order: Order): Relations =>
  purchaseRelations(call, order, inLocale(STATUS_NAMES[statusCodeOf(order)], call.locale));

function buyerOf({ customers }: Call, { user, invoiceTo }: Basket): object {
  const customer = customers.get(user);
  const { firstName, lastName } = customer ?? invoiceTo!.fields;
  if (!customer) return { firstName, lastName, email: invoiceTo!.fields.email };
  const numbers = { customerNo: customerNoOf(customer), userNo: userNoOf(customer) };
  return { firstName, lastName, email: user, companyName: customer.companyName, ...numbers };
}

/** Also for a requisition or a recurring order, which the POST of an order answers with in the same form. */
export function creationData(
  call: Call,
  purchase: Purchase,
  orderCreation: object,
  statusCode: keyof typeof STATUS_NAMES = 'PENDING',
): Entry {
  return {
    ...purchaseData(call, purchase, 'order'),
    basket: purchase.contents.id,
    termsAndConditionsAccepted: true,
    statusCode,
    status: inLocale(STATUS_NAMES[statusCode], call.locale),
    buyer: buyerOf(call, purchase.contents),
    orderCreation,
  };
}

function stopActionOf({ stage, transactions }: Order): object {
  return stage === 'at_provider'
    ? { type: 'Redirect', redirectUrl: transactions.at(-1)!.url }
    : { type: 'Workflow', exitReason: stage };
}

export function orderData(call: Call, order: Order, tellsStopAction = true): Entry {
  const status = creationStatusOf(order);
  const stopAction = status === 'STOPPED' && tellsStopAction ? stopActionOf(order) : undefined;
  return {
    ...creationData(call, order, { status, stopAction }, statusCodeOf(order)),
    documentNumber: order.number,
    requisitionDocumentNo: order.requisitionNo,
  };
}
