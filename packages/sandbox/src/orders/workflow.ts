// The way of an order from its basket to its completion or rollback.
import { type Basket, newId } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import type { Product } from '../catalogue/types.js';
import type { Locale } from '../locales.js';
import type { Outcome, ReturnUrls } from '../provider/transactions.js';
import type { World } from '../world.js';
import { mailAbout } from './mails.js';
import { keep, type Order, type Purchase, type Requisition } from './orders.js';

function frozen(basket: Basket): Basket {
  const atToday = (product: Product): Product => Object.create(product, { price: { value: product.price } }) as Product;
  return {
    ...basket,
    isCalculated: true,
    lines: basket.lines.map((line) => ({ ...line, fields: new Map(line.fields), product: atToday(line.product) })),
    // An id of its own, since a list of orders has one `included` for all of them.
    payment: basket.payment && { ...basket.payment, id: newId() },
    ...structuredClone({ invoiceTo: basket.invoiceTo, shipTo: basket.shipTo, details: basket.details }),
  };
}

/** Takes the basket away from its user. */
export function purchaseOf({ purchases, baskets, switches }: World, basket: Basket, locale: Locale): Purchase {
  baskets.delete(basket);
  return {
    id: newId(),
    number: purchases.nextNumber(),
    created: new Date(),
    locale,
    contents: frozen(basket),
    switches,
  };
}

export function recordOrder({ purchases }: World, purchase: Purchase, basket: Basket): Order {
  return keep(purchases.orders, { ...purchase, basket, stage: 'completed', fulfilment: 'NEW', transactions: [] });
}

export function complete(world: World, order: Order): void {
  // One that waited for its money was confirmed when it was placed.
  if (order.stage !== 'waiting_for_pending_payments') mailAbout(world, order, 'order');
  order.stage = 'completed';
}

export function rollBack({ baskets }: World, order: Order): void {
  order.stage = 'rolled_back';
  for (const transaction of order.transactions) transaction.outcome ??= 'CANCEL';
  if (order.basket.payment) order.basket.payment.authorised = undefined;
  baskets.touch(order.basket);
}

export function sendToProvider(world: World, order: Order, urls: ReturnUrls): void {
  const { contents, locale, switches } = order;
  const fill = (url: string): string =>
    url.replaceAll('*orderID*', order.id).replaceAll('*paymentID*', contents.payment!.id);
  order.returnUrls = {
    successUrl: fill(urls.successUrl),
    cancelUrl: fill(urls.cancelUrl),
    failureUrl: fill(urls.failureUrl),
  };
  order.stage = 'at_provider';
  order.transactions.push(
    world.transactions.open({
      cents: priceBasket(contents, switches).total.gross,
      currency: contents.currency,
      locale,
      returnUrls: order.returnUrls,
      notify: switches.providerNotifies ? (outcome) => applyOutcome(world, order, outcome) : undefined,
    }),
  );
}

export function applyOutcome(world: World, order: Order, outcome: Outcome): void {
  if (outcome !== 'SUCCESS') rollBack(world, order);
  else if (order.switches.secondRedirect && order.transactions.length < 2)
    sendToProvider(world, order, order.returnUrls!);
  else complete(world, order);
}

export function placeOrder(world: World, basket: Basket, locale: Locale): Order {
  const { purchases, switches } = world;
  const order = recordOrder(world, purchaseOf(world, basket, locale), basket);
  const { instrument, returnUrls } = basket.payment!;
  if (purchases.rollsBackNext) {
    purchases.rollsBackNext = false;
    rollBack(world, order);
  } else if (instrument.method.capability !== 'RedirectAfterCheckout') {
    complete(world, order);
    if (instrument.method.isPaidInAdvance) order.stage = 'waiting_for_pending_payments';
  } else if (returnUrls && switches.returnUrls === 'either') sendToProvider(world, order, returnUrls);
  else order.stage = 'redirect_urls_required';
  return order;
}

export function requestApproval(world: World, basket: Basket, locale: Locale, approval?: object): Requisition {
  const purchase = purchaseOf(world, basket, locale);
  const id = world.switches.requisitionIds === 'basket' ? basket.id : purchase.id;
  mailAbout(world, purchase, 'requisition');
  return keep(world.purchases.requisitions, { ...purchase, id, approval, status: 'PENDING' });
}

/** Its order is completed at once, whatever the payment method: nobody is there to be redirected. */
export function approve(world: World, requisition: Requisition): void {
  const { locale, contents, switches } = requisition;
  const purchase = {
    id: newId(),
    number: world.purchases.nextNumber(),
    created: new Date(),
    locale,
    contents,
    switches,
  };
  requisition.status = 'APPROVED';
  requisition.order = Object.assign(recordOrder(world, purchase, contents), { requisitionNo: requisition.number });
  complete(world, requisition.order);
}

export function reject(world: World, requisition: Requisition): void {
  requisition.status = 'REJECTED';
  mailAbout(world, requisition, 'rejection');
}

export function startRecurring(world: World, basket: Basket, locale: Locale): Purchase {
  return keep(world.purchases.recurring, { ...purchaseOf(world, basket, locale), id: basket.id });
}
