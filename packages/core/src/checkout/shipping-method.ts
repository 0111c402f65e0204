import { type Money, parseMoney, type TaxMode, type WireTaxedMoney } from '../money.js';

export interface ShippingMethod {
  id: string;
  name: string;
  /** May hold HTML. */
  description?: string;
  /** In the basket's tax mode. Missing where the lines ship apart. */
  cost?: Money;
  minDays?: number;
  maxDays?: number;
}

export interface WireShippingMethod {
  id: string;
  name?: string;
  description?: string;
  shippingCosts?: WireTaxedMoney;
  deliveryTimeMin?: string;
  deliveryTimeMax?: string;
}

/** From a period such as `P2D` or `PT48H`. */
function toDays(period: string | undefined): number | undefined {
  const [, weeks = 0, days = 0, hours = 0] = /^P(?:(\d+)W)?(?:(\d+)D)?(?:T(\d+)H)?/.exec(period ?? '') ?? [];
  return Number(weeks) * 7 + Number(days) + Math.ceil(Number(hours) / 24) || undefined;
}

export const parseShippingMethod = (wire: WireShippingMethod, taxMode: TaxMode): ShippingMethod => ({
  id: wire.id,
  name: wire.name || wire.id,
  description: wire.description || undefined,
  cost: parseMoney(wire.shippingCosts?.[taxMode]),
  minDays: toDays(wire.deliveryTimeMin),
  maxDays: toDays(wire.deliveryTimeMax),
});
