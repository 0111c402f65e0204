import { type Address, type AddressInput, isSameAddress, isSamePlace } from '../address/address.js';
import { toIcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import type { AddressRole, CheckoutApi } from './checkout-api.js';
import type { Purchase } from './purchase.js';

export const ADDRESS_ROLES: AddressRole[] = ['invoiceAddress', 'shippingAddress'];

/** Whether it is in a customer's address book, which the checkout does not write to. */
export const isInAddressBook = ({ urn }: Address, { customer }: Session): boolean =>
  Boolean(customer) && !urn.includes('basket');

/**
 * Gives the roles a typed address. ICM refuses a second one like it, so one that the basket has is reused or changed,
 * though never under a role that is to keep it.
 */
export async function placeAddress(
  api: CheckoutApi,
  purchase: Purchase,
  input: AddressInput,
  roles: AddressRole[],
  session: Session,
): Promise<void> {
  const isFree = (address: Address): boolean =>
    !isInAddressBook(address, session) &&
    ADDRESS_ROLES.every((role) => roles.includes(role) || purchase[role]?.urn !== address.urn);

  async function rewrite(address: Address): Promise<Address> {
    if (!isSameAddress(address, input)) await api.changeAddress(address, input);
    return address;
  }

  async function write(): Promise<Address> {
    const held = roles.map((role) => purchase[role]).find((address) => address && isFree(address));
    try {
      return await (held ? rewrite(held) : api.createAddress(input));
    } catch (thrown) {
      // A duplicate, or one whose answer was lost.
      const known = await api.addresses().catch(() => []);
      const same = known.find((address) => isSameAddress(address, input));
      const twin = known.find((address) => isSamePlace(address, input) && address.urn !== held?.urn);
      if (same) return same;
      if (twin && isFree(twin) && toIcmError(thrown).code === 'refused') return rewrite(twin);
      // One that differs only in how to reach the person leads to the same door.
      if (twin && isSameAddress({ ...twin, email: input.email, phone: input.phone }, input))
        return input.email && !isInAddressBook(twin, session) ? rewrite(twin) : twin;
      throw thrown;
    }
  }

  const address = await write();
  if (roles.some((role) => purchase[role]?.urn !== address.urn)) await api.assignAddress(address, roles);
}
