import { createHash } from 'node:crypto';
import type { Basket } from '../basket/baskets.js';
import { type ShippingMethod, shippingMethodOf } from '../basket/shipping.js';
import { inLocale } from '../locales.js';
import type { Call } from './call.js';
import type { Entry } from './included.js';

/** All lines travel together, so a basket has one bucket at most. */
export function bucketIdOf({ switches }: Call, basket: Basket): string | undefined {
  if (switches.buckets === 'none' || !basket.lines.length) return undefined;
  const route = switches.buckets === 'changing' ? [basket.shipTo?.id, shippingMethodOf(basket, switches)?.id] : [];
  return createHash('sha256')
    .update([basket.id, ...route].join())
    .digest('hex')
    .slice(0, 10);
}

export const shippingMethodWire = ({ locale }: Call, { id, name, description }: ShippingMethod): Entry => ({
  id,
  name: inLocale(name, locale),
  description: inLocale(description, locale),
});

export const deliveryTimesWire = ({ days: [min, max] }: ShippingMethod): object => ({
  deliveryTimeMin: `P${min}D`,
  deliveryTimeMax: `P${max}D`,
});
