import type { Text } from '../locales.js';
import { cost } from './define.js';
import type { Amounts, Product } from './types.js';

/** It has a product's address, but is in no list and cannot be bought alone. */
export interface Warranty {
  sku: string;
  name: Text;
  /** For one unit of the product that it covers. */
  price: Required<Amounts>;
}

// prettier-ignore
export const WARRANTIES: Warranty[] = [
  { sku: 'CARE-2', name: ['2-year breakage cover', '2 Jahre Bruchschutz', 'Garantie casse 2 ans'], price: cost(6, 5.5) },
  { sku: 'CARE-5', name: ['5-year full cover', '5 Jahre Komplettschutz', 'Garantie totale 5 ans'], price: cost(14, 13) },
];

export const warrantiesOf = (product: Product | undefined): Warranty[] =>
  WARRANTIES.filter(({ sku }) => product?.warranties?.includes(sku));

export const findWarranty = (product: Product | undefined, sku: unknown): Warranty | undefined =>
  warrantiesOf(product).find((each) => each.sku === sku);
