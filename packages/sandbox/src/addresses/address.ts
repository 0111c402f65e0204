import { randomBytes } from 'node:crypto';
import { type Currency, usualTaxRate } from '../money.js';
import { COUNTRIES } from './countries.js';

const REQUIRED = ['countryCode', 'firstName', 'lastName', 'addressLine1', 'postalCode', 'city'] as const;
const POSTAL = [
  ...REQUIRED,
  'mainDivisionCode',
  'companyName1',
  'companyName2',
  'addressLine2',
  'addressLine3',
] as const;
const FIELD_NAMES = [...POSTAL, 'title', 'email', 'phoneHome'] as const;

export type AddressFieldName = (typeof FIELD_NAMES)[number];
export type AddressFields = Record<(typeof REQUIRED)[number], string> & Partial<Record<AddressFieldName, string>>;

export interface Address {
  id: string;
  urn: string;
  fields: AddressFields;
  /** In place of its country's. */
  taxRate?: number;
}

export function newAddress(
  holder: 'basket' | 'customer',
  holderId: string,
  fields: AddressFields,
  id = randomBytes(9).toString('base64url'),
): Address {
  return { id, urn: `urn:address:${holder}:${holderId}:${id}`, fields };
}

/** Lays a request's fields over the earlier ones. An empty one clears, and a region does not outlive its country. */
export function withFields(wire: Record<string, unknown>, before?: AddressFields): AddressFields {
  const hasMoved = 'countryCode' in wire && wire.countryCode !== before?.countryCode;
  const merged: Record<string, unknown> = { ...before, ...(hasMoved && { mainDivisionCode: '' }), ...wire };
  const entries = FIELD_NAMES.map((name) => [name, typeof merged[name] === 'string' ? merged[name].trim() : '']);
  return Object.fromEntries(entries.filter(([, value]) => value)) as AddressFields;
}

export function missingFields(fields: AddressFields): AddressFieldName[] {
  const region = COUNTRIES.get(fields.countryCode)?.needsRegion ? (['mainDivisionCode'] as const) : [];
  return [...REQUIRED, ...region].filter((name) => !fields[name]);
}

export function invalidFields({ countryCode, postalCode, mainDivisionCode, email }: AddressFields): AddressFieldName[] {
  const country = COUNTRIES.get(countryCode);
  const isWrong: Partial<Record<AddressFieldName, unknown>> = {
    countryCode: countryCode && !country,
    postalCode: postalCode && country?.postalCode?.test(postalCode) === false,
    mainDivisionCode: mainDivisionCode && country && !Object.hasOwn(country.regions, mainDivisionCode),
    email: email && !/^[^\s@]+@[^\s@]+$/.test(email),
  };
  return FIELD_NAMES.filter((name) => isWrong[name]);
}

/** Another e-mail address or phone number does not make it another address. */
export const findDuplicate = (addresses: Address[], fields: AddressFields): Address | undefined =>
  addresses.find((each) => POSTAL.every((name) => each.fields[name] === fields[name]));

/** Nothing where the catalogue's own tax applies, so that its gross prices stay to the cent. */
export function taxRateAt(address: Address | undefined, currency: Currency): number | undefined {
  const ofCountry = address && COUNTRIES.get(address.fields.countryCode)?.taxRate;
  return address?.taxRate ?? (ofCountry === usualTaxRate(currency) ? undefined : ofCountry);
}
