import { isFalse, type WireBoolean } from '../util/wire.js';

/** Our names for an address's fields, and ICM's. */
const WIRE_NAMES = {
  email: 'email',
  country: 'countryCode',
  firstName: 'firstName',
  lastName: 'lastName',
  company: 'companyName1',
  line1: 'addressLine1',
  line2: 'addressLine2',
  postalCode: 'postalCode',
  city: 'city',
  region: 'mainDivisionCode',
  phone: 'phoneHome',
} as const;

export type AddressField = keyof typeof WIRE_NAMES;

export const ADDRESS_FIELDS = Object.keys(WIRE_NAMES) as AddressField[];

/** What a person types. `country` and `region` are ICM's codes. */
export type AddressInput = Partial<Record<AddressField, string>>;

export interface Address extends AddressInput {
  id: string;
  urn: string;
  countryName?: string;
  regionName?: string;
  /** Further lines that it was given elsewhere, such as a department or a post box. */
  otherLines: string[];
  canInvoice: boolean;
  canShip: boolean;
}

export type WireAddress = Partial<Record<(typeof WIRE_NAMES)[AddressField], string | null>> & {
  id?: string;
  urn?: string;
  country?: string;
  mainDivision?: string;
  mainDivisionName?: string;
  companyName2?: string;
  addressLine3?: string;
  postBox?: string;
  eligibleInvoiceToAddress?: WireBoolean;
  eligibleShipToAddress?: WireBoolean;
  invoiceToAddress?: WireBoolean;
  shipToAddress?: WireBoolean;
};

export function parseAddress(wire: WireAddress): Address {
  const fields = ADDRESS_FIELDS.flatMap((field) =>
    wire[WIRE_NAMES[field]] ? [[field, String(wire[WIRE_NAMES[field]])]] : [],
  );
  return {
    ...(Object.fromEntries(fields) as AddressInput),
    id: wire.id ?? wire.urn ?? '',
    urn: wire.urn ?? wire.id ?? '',
    countryName: wire.country,
    regionName: wire.mainDivisionName ?? wire.mainDivision,
    otherLines: [wire.companyName2, wire.addressLine3, wire.postBox].filter((line): line is string => Boolean(line)),
    canInvoice: !isFalse(wire.eligibleInvoiceToAddress ?? wire.invoiceToAddress),
    canShip: !isFalse(wire.eligibleShipToAddress ?? wire.shipToAddress),
  };
}

/** @param replaced The address that it is written over, whose other fields are then cleared. */
export const toWireAddress = (input: AddressInput, replaced?: AddressInput): WireAddress =>
  Object.fromEntries(
    ADDRESS_FIELDS.filter((field) => input[field] || replaced?.[field]).map((field) => [
      WIRE_NAMES[field],
      input[field] ?? '',
    ]),
  );

/** Just the fields that have a text. */
export const addressInputOf = (address: AddressInput = {}): AddressInput =>
  Object.fromEntries(ADDRESS_FIELDS.flatMap((field) => (address[field] ? [[field, address[field]]] : [])));

export const isSameAddress = (a: AddressInput | undefined, b: AddressInput | undefined): boolean =>
  ADDRESS_FIELDS.every((field) => (a?.[field] ?? '') === (b?.[field] ?? ''));

/** The same person at the same door, which ICM may refuse as a duplicate. */
export function isSamePlace(a: AddressInput, b: AddressInput): boolean {
  const keyOf = ({ country, firstName, lastName, line1, postalCode, city }: AddressInput): string =>
    [country, firstName, lastName, line1, postalCode, city].join('\n').toLowerCase();
  return keyOf(a) === keyOf(b);
}
