import type { AddressFields } from '../addresses/address.js';
import type { Switches } from '../switches.js';
import type { Basket } from './baskets.js';
import { shippingMethodOf } from './shipping.js';

/** What a test sees of a basket. An optional member is there only once a client has set it. */
export interface BasketSummary {
  id: string;
  /** A customer's login, or a random id for an anonymous visitor. */
  owner: string;
  currency: string;
  lines: {
    sku: string;
    quantity: number;
    customFields: Record<string, string>;
    warranty?: string;
    shippingMethod?: string;
    desiredDelivery?: string;
  }[];
  codes: string[];
  customFields: Record<string, string>;
  invoiceAddress?: AddressFields;
  shippingAddress?: AddressFields;
  shippingMethod?: string;
  paymentMethod?: string;
  paymentParameters?: Record<string, string>;
  /** `customerOrderID` or `externalOrderReference`. */
  reference?: string;
  messageToMerchant?: string;
  costCenter?: string;
  attributes?: Record<string, unknown>;
}

const withoutUnset = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as Value;

/** @param switches With them, a preset shipping method counts as set. */
export function summaryOf(basket: Basket, switches?: Switches): BasketSummary {
  const { id, user, currency, lines, codes, fields, invoiceTo, shipTo, attributes } = basket;
  const instrument = basket.payment?.instrument;
  return withoutUnset({
    id,
    owner: user,
    currency,
    lines: lines.map(({ product, quantity, fields, warranty, shippingMethod, desiredDelivery }) =>
      withoutUnset({
        sku: product.sku,
        quantity,
        customFields: Object.fromEntries(fields),
        warranty: warranty?.sku,
        shippingMethod,
        desiredDelivery,
      }),
    ),
    codes,
    customFields: Object.fromEntries(fields),
    invoiceAddress: invoiceTo && { ...invoiceTo.fields },
    shippingAddress: shipTo && { ...shipTo.fields },
    shippingMethod: switches ? shippingMethodOf(basket, switches)?.id : basket.shippingMethod,
    paymentMethod: instrument?.method.id,
    paymentParameters: instrument?.method.parameters && { ...instrument.parameters },
    ...basket.details,
    attributes: attributes.length ? Object.fromEntries(attributes.map(({ name, value }) => [name, value])) : undefined,
  });
}
