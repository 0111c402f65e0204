import { type Address, type AddressInput, parseAddress, toWireAddress, type WireAddress } from './address.js';

// Unlike a basket's address, a customer's has the region's code in `mainDivision`.

export const parseCustomerAddress = (wire: WireAddress): Address =>
  parseAddress({ ...wire, mainDivisionCode: wire.mainDivisionCode ?? wire.mainDivision });

/** @param before The address that it is written over, whose fields that no form shows are kept. */
export function toCustomerAddress(input: AddressInput, before?: WireAddress): WireAddress {
  const wire = { ...before, ...toWireAddress(input, before && parseCustomerAddress(before)) };
  return { ...wire, mainDivision: wire.mainDivisionCode ?? undefined, mainDivisionName: undefined, country: undefined };
}
