import { callsOf } from '../account/customer-calls.js';
import type { Address } from '../address/address.js';
import type { Session } from '../session/session.js';
import type { CheckoutApi } from './checkout-api.js';
import type { CheckoutOptions } from './options.js';
import type { PaymentMethod } from './payment-method.js';
import { ADDRESS_ROLES } from './place-address.js';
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

type Preference = 'preferredInvoiceToAddress' | 'preferredShipToAddress';
/** A private customer has the addresses themselves, and a business user their URNs. */
type WirePreferences = Partial<Record<Preference, { urn?: string }> & Record<`${Preference}Urn`, string>>;

const firstOf = (usable: Address[], ...urns: (string | undefined)[]): Address | undefined =>
  urns.map((urn) => usable.find((address) => address.urn === urn)).find(Boolean) ?? usable[0];

export const fillAddresses: Fill = async (api, purchase, { addresses }, session) => {
  const missing = ADDRESS_ROLES.filter((role) => !purchase[role]);
  if (!missing.length || !addresses.length) return false;
  const { send, userPath } = await callsOf(session);
  // Both kinds of user are read as "-".
  const path = [...userPath.slice(0, -1), '-'];
  const user = await send<WirePreferences>({ path }).catch((): WirePreferences => ({}));
  const preferred = (name: Preference): string | undefined => user[name]?.urn ?? user[`${name}Urn`];
  const forInvoice = addresses.filter(({ canInvoice }) => canInvoice);
  const forShipping = addresses.filter(({ canShip }) => canShip);
  const invoiceAddress = purchase.invoiceAddress ?? firstOf(forInvoice, preferred('preferredInvoiceToAddress'));
  const wanted = {
    invoiceAddress,
    shippingAddress: firstOf(forShipping, preferred('preferredShipToAddress'), invoiceAddress?.urn),
  };
  for (const address of new Set(missing.map((role) => wanted[role]))) {
    const roles = missing.filter((role) => wanted[role] === address);
    if (address) await api.assignAddress(address, roles);
  }
  return true;
};

export const fillShippingMethod: Fill = async (api, { shippingMethod }, { shippingMethods }) => {
  if (!shippingMethods.length || shippingMethods.some(({ id }) => id === shippingMethod)) return false;
  await api.setShippingMethod(shippingMethods[0]!.id);
  return true;
};
