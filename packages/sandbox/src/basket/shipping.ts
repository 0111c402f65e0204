import { type Customer, customerNoOf } from '../customers.js';
import type { Text } from '../locales.js';

export interface ShipToAddress {
  id: string;
  urn: string;
  firstName: string;
  lastName: string;
  taxRate: number;
}

/** The only one, which every basket starts with. */
export const SHIPPING_METHOD: { id: string; name: Text } = {
  id: 'STD_GROUND',
  name: ['Standard delivery', 'Standardversand', 'Livraison standard'],
};

export function shipToOf(customer: Customer | undefined): ShipToAddress | undefined {
  if (customer?.shipToTaxRate === undefined) return undefined;
  const { firstName, lastName, shipToTaxRate: taxRate } = customer;
  const id = `ship-${customerNoOf(customer)}`;
  return { id, urn: `urn:address:customer:${customerNoOf(customer)}:${id}`, firstName, lastName, taxRate };
}
