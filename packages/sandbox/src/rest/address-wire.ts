import type { Address } from '../addresses/address.js';
import { COUNTRIES, countryName } from '../addresses/countries.js';
import type { Call } from './call.js';
import type { Entry } from './included.js';

const regionName = ({ fields }: Address): string | undefined =>
  COUNTRIES.get(fields.countryCode)?.regions[fields.mainDivisionCode ?? ''];

/** As baskets and orders have it. */
export const addressWire = ({ locale }: Call, address: Address): Entry => ({
  id: address.id,
  urn: address.urn,
  ...address.fields,
  country: countryName(address.fields.countryCode, locale),
  mainDivision: regionName(address),
  eligibleInvoiceToAddress: true,
  eligibleShipToAddress: true,
});

/** As the customer resources have it: `mainDivision` is the region's code here, and its name there. */
export function customerAddressWire({ locale, switches }: Call, address: Address): object {
  const { mainDivisionCode, ...fields } = address.fields;
  return {
    type: 'Address',
    id: address.id,
    urn: address.urn,
    ...fields,
    country: countryName(fields.countryCode, locale),
    mainDivision: mainDivisionCode,
    mainDivisionName: regionName(address),
    ...(switches.customerAddresses === 'client' && { mainDivisionCode, invoiceToAddress: true, shipToAddress: true }),
  };
}
