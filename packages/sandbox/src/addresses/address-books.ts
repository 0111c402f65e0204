import { type Customer, customerNoOf } from '../customers.js';
import { type Address, newAddress } from './address.js';

function firstAddressesOf(customer: Customer): Address[] {
  const { firstName, lastName, shipToTaxRate: taxRate, addresses = [] } = customer;
  const customerNo = customerNoOf(customer);
  const saved = addresses.map((fields, index) =>
    newAddress('customer', customerNo, { ...fields }, `address-${index + 1}-${customerNo}`),
  );
  if (taxRate === undefined) return saved;
  const place = { addressLine1: '1 Harbour Lane', postalCode: '97201', city: 'Portland', mainDivisionCode: 'OR' };
  const fields = { firstName, lastName, countryCode: 'US', ...place };
  return [{ ...newAddress('customer', customerNo, fields, `ship-${customerNo}`), taxRate }, ...saved];
}

/** The addresses that customers have saved. */
export class AddressBooks {
  /** By the object, so that a customer whom a test replaces starts afresh. */
  readonly #books = new Map<Customer, Address[]>();

  /** The list itself, to be changed in place. */
  of(customer: Customer | undefined): Address[] {
    if (!customer) return [];
    if (!this.#books.has(customer)) this.#books.set(customer, firstAddressesOf(customer));
    return this.#books.get(customer)!;
  }

  /** The first address, until they choose another. */
  preferred(customer: Customer | undefined, role: 'invoice' | 'shipping'): Address | undefined {
    const book = this.of(customer);
    return book.find(({ urn }) => urn === customer?.preferredUrns?.[role]) ?? book[0];
  }

  clear(): void {
    this.#books.clear();
  }
}
