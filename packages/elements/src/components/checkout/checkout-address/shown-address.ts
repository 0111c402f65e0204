import { type Address, type AddressInput, addressInputOf, type AddressRole, isSameAddress } from '@icm-elements/core';
import type { OpenCheckout } from '../shared/checkout-section.js';

/** The chosen one is as the basket has it, since that is what a press orders to. The list may be older. */
export const savedFor = ({ choices, purchase }: OpenCheckout, role: AddressRole): Address[] =>
  choices.addresses
    .filter((address) => (role === 'invoiceAddress' ? address.canInvoice : address.canShip))
    .map((address) =>
      address.urn === purchase[role]?.urn ? { ...purchase[role], canShip: address.canShip } : address,
    );

/** One from the address book, which has a URN, or what the fields hold. */
export function shownAddress(open: OpenCheckout, role: AddressRole): Address | AddressInput {
  const held = open.purchase[role];
  return open.drafts.get(role) ?? savedFor(open, role).find(({ urn }) => urn === held?.urn) ?? addressInputOf(held);
}

export function shipsElsewhere(open: OpenCheckout): boolean {
  const { invoiceAddress, shippingAddress } = open.purchase;
  const invoice = shownAddress(open, 'invoiceAddress');
  if ('urn' in invoice && !invoice.canShip) return true;
  const differs = Boolean(
    invoiceAddress &&
    shippingAddress &&
    !isSameAddress({ ...shippingAddress, email: invoiceAddress.email }, invoiceAddress),
  );
  // What a guest has typed before signing in is for both.
  return open.drafts.get('shipsElsewhere') ?? (differs && !open.drafts.get('invoiceAddress'));
}
