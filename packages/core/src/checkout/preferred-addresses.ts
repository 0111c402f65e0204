import { callsOf } from '../account/customer-calls.js';
import type { Address } from '../address/address.js';
import type { Session } from '../session/session.js';
import type { CheckoutApi } from './checkout-api.js';
import { ADDRESS_ROLES } from './place-address.js';
import type { Purchase } from './purchase.js';

type Preference = 'preferredInvoiceToAddress' | 'preferredShipToAddress';
/** A private customer has the addresses themselves, and a business user their URNs. */
type WirePreferences = Partial<Record<Preference, { urn?: string }> & Record<`${Preference}Urn`, string>>;

const firstOf = (usable: Address[], ...urns: (string | undefined)[]): Address | undefined =>
  urns.map((urn) => usable.find((address) => address.urn === urn)).find(Boolean) ?? usable[0];

/** Gives the roles that the basket lacks the customer's preferred addresses, or else their first. */
export async function assignPreferred(
  api: CheckoutApi,
  purchase: Purchase,
  addresses: Address[],
  session: Session,
): Promise<void> {
  const missing = ADDRESS_ROLES.filter((role) => !purchase[role]);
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
}
