import type { IcmError } from '../errors.js';
import { readShopOptions } from '../shop-options.js';
import type { Shop } from '../shop.js';
import { isFalse, isTrue, type WireBoolean } from '../util/wire.js';
import type { CustomerCalls } from './customer-calls.js';
import { confirmed } from './refusals.js';

type Send = CustomerCalls['send'];

export async function offersNewsletter(shop: Shop): Promise<boolean> {
  const { marketing } = await readShopOptions<{ marketing: { newsletterSubscriptionEnabled?: WireBoolean } }>(shop);
  return isTrue(marketing?.newsletterSubscriptionEnabled);
}

export const isSubscribed = (send: Send, email: string): Promise<boolean> =>
  send<{ active?: WireBoolean }>({ path: ['subscriptions', email] }).then(
    ({ active }) => !isFalse(active),
    (error: IcmError) => (error.status === 404 ? false : Promise.reject(error)),
  );

export function setSubscribed(send: Send, email: string, isWanted: boolean): Promise<void> {
  const body = { name: 'Newsletter', type: 'Subscription', active: true, recipient: email };
  const write = isWanted
    ? send({ method: 'POST', path: ['subscriptions'], body, ignoresAnswer: true })
    : send({ method: 'DELETE', path: ['subscriptions', email], ignoresAnswer: true });
  return confirmed(write, async () => (await isSubscribed(send, email)) === isWanted);
}
