import type { Address } from '../address/address.js';
import type { Session } from '../session/session.js';
import { loadCode } from '../util/load-code.js';
import type { CheckoutApi } from './checkout-api.js';
import type { CheckoutOptions } from './options.js';
import type { PaymentMethod } from './payment-method.js';
import type { Purchase } from './purchase.js';
import type { ShippingMethod } from './shipping-method.js';

/** What ICM offers for a basket as it is. */
export interface CheckoutChoices extends CheckoutOptions {
  /** From the customer's address book. */
  addresses: Address[];
  shippingMethods: ShippingMethod[];
  /** All that ICM lists. See each one's `support`. */
  paymentMethods: PaymentMethod[];
}

/** Makes a choice that the basket lacks. Resolves to whether it did. */
type Fill = (api: CheckoutApi, purchase: Purchase, choices: CheckoutChoices, session: Session) => Promise<boolean>;

export const fillAddresses: Fill = async (api, purchase, { addresses }, session) => {
  if (!addresses.length || (purchase.invoiceAddress && purchase.shippingAddress)) return false;
  const { assignPreferred } = await loadCode(import('./preferred-addresses.js'));
  await assignPreferred(api, purchase, addresses, session);
  return true;
};

export const fillShippingMethod: Fill = async (api, { shippingMethod }, { shippingMethods }) => {
  if (!shippingMethods.length || shippingMethods.some(({ id }) => id === shippingMethod)) return false;
  await api.setShippingMethod(shippingMethods[0]!.id);
  return true;
};
