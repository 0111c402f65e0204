// The GA4 events from `begin_checkout` to `purchase`, each once for a basket or an order.
import type { Basket, Order, Shop } from '@icm-elements/core';
import type { IcmEventDetails } from '../events.js';
import { listen, pagePart } from '../runtime.js';
import { stored } from '../storage.js';
import { entriesIn, type Entry, push, whenNamed } from './data-layer.js';

/** Enough for ten purchases. */
const REMEMBERED = 40;

/** A session can end where the kit does not see it, as at the storefront, so no id is stored. */
const digestOf = (id: string): number =>
  [...id].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x1000193), 1);

/** Notes the event for all tabs, and tells whether it is new. `PageSession` drops the notes at a sign-out. */
function isFirst(event: string, id: string, { settings }: Shop): boolean {
  const entry = stored<string[]>('localStorage', `tracked:${settings.channel}`);
  const value = entry.read();
  const known = Array.isArray(value) ? value : [];
  const note = `${event} ${digestOf(id)}`;
  if (known.includes(note)) return false;
  entry.write([...known, note].slice(-REMEMBERED));
  return true;
}

/** Events that wait for their names. They go out without them before a later step does, or the page goes. */
const waiting = (): Set<() => void> =>
  pagePart('feature tracking steps', () => (listen(window, 'pagehide', sendWaiting), new Set<() => void>()));

function sendWaiting(): void {
  for (const send of waiting()) send();
  waiting().clear();
}

const couponOf = ({ codes }: Basket): string | undefined => codes.join() || undefined;

/** The page may be about to be left, so this waits for nothing. */
export function trackCheckoutButton({ basket, shop }: IcmEventDetails['icm-checkout']): void {
  if (shop.settings.checkout === 'inline' && basket) {
    trackStep({ step: 'begin', basket, shop });
    return sendWaiting();
  }
  // Each departure for the storefront counts. It is noted because `checkout-url` may name a page with our own checkout.
  if (basket) isFirst('begin_checkout', basket.id, shop);
  push('begin_checkout', shop, entriesIn(basket));
}

export function trackStep({ step, basket, method, shop }: IcmEventDetails['icm-checkout-step']): void {
  const [event, parameters] = (
    {
      begin: ['begin_checkout', {}],
      shipping: ['add_shipping_info', { shipping_tier: method }],
      payment: ['add_payment_info', { payment_type: method }],
    } as const
  )[step];
  const entries = entriesIn(basket);
  waiting().add(() => {
    if (isFirst(event, basket.id, shop)) push(event, shop, entries, { coupon: couponOf(basket), ...parameters });
  });
  // The later steps may be the last thing before the trip to a provider.
  if (step === 'begin') whenNamed(shop, entries, sendWaiting);
  else sendWaiting();
}

/** GA4 counts revenue without tax and after all discounts, so those on the whole order are spread over its lines. */
function paidEntries({ lines, net = { lines } }: Order): Entry[] {
  const sum = net.lines.reduce((all, { price }) => all + (price?.value ?? 0), 0);
  const share = sum ? 1 - Math.abs(net.totals?.discount?.value ?? 0) / sum : 1;
  const round = (value: number): number => Number(value.toFixed(6));
  return net.lines
    .filter(({ isGift }) => !isGift)
    .map(({ id, sku, quantity, price, undiscountedPrice = price }) => ({
      sku,
      quantity,
      name: lines.find((line) => line.id === id)?.name,
      price: price && { ...price, value: round((price.value * share) / quantity) },
      discount: (price && round((undiscountedPrice!.value - price.value * share) / quantity)) || undefined,
    }));
}

/** It waits for nothing, since a host may answer the order by going to a page of its own. */
export function trackOrder({ order, shop }: IcmEventDetails['icm-order-placed']): void {
  sendWaiting();
  // A requisition may be rejected, and has no order number yet.
  if (order.stage === 'awaiting-approval' || !isFirst('purchase', order.id, shop)) return;
  push('purchase', shop, paidEntries(order), {
    transaction_id: order.documentNumber ?? order.id,
    tax: order.totals?.tax?.value,
    shipping: order.net?.totals?.shipping?.value,
    coupon: couponOf(order),
  });
}
