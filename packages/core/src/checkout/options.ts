import type { TaxMode } from '../money.js';
import { readShopOptions } from '../shop-options.js';
import type { Shop } from '../shop.js';
import { isTrue, toNumber, type WireBoolean, type WireNumber } from '../util/wire.js';
import type { DeliveryRules } from './delivery-date.js';

/** What the shop's configuration lets the checkout ask. */
export interface CheckoutOptions {
  /** Whether the shop keeps its prices gross or net. */
  priceType: TaxMode;
  asksForTerms: boolean;
  takesMessage: boolean;
  /** Missing where the shopper cannot wish for a date. */
  delivery?: DeliveryRules;
}

interface WireOptions {
  priceType?: string;
  termsAndConditions?: WireBoolean;
  messageToMerchant?: WireBoolean;
  desiredDeliveryDate?: WireBoolean;
  desiredDeliveryDaysMin?: WireNumber;
  desiredDeliveryDaysMax?: WireNumber;
  deliveryExcludeSaturday?: WireBoolean;
  deliveryExcludeSunday?: WireBoolean;
}

export async function readCheckoutOptions(shop: Shop): Promise<CheckoutOptions> {
  const { basket, shipping, pricing } =
    await readShopOptions<Record<'basket' | 'shipping' | 'pricing', WireOptions>>(shop);
  // Older servers have the delivery flags under `basket`.
  const wire = { ...basket, ...shipping };
  const delivery = {
    minDays: toNumber(wire.desiredDeliveryDaysMin) ?? 0,
    maxDays: toNumber(wire.desiredDeliveryDaysMax) || undefined,
    closedDays: [isTrue(wire.deliveryExcludeSaturday) ? 6 : [], isTrue(wire.deliveryExcludeSunday) ? 0 : []].flat(),
  };
  return {
    priceType: pricing?.priceType?.toLowerCase() === 'net' ? 'net' : 'gross',
    asksForTerms: isTrue(wire.termsAndConditions),
    takesMessage: isTrue(wire.messageToMerchant),
    delivery: isTrue(wire.desiredDeliveryDate) ? delivery : undefined,
  };
}
