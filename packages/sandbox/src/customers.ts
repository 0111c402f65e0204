import type { AddressFields } from './addresses/address.js';
import { Catalogue } from './catalogue/catalogue.js';
import { cost, productsIn } from './catalogue/define.js';
import type { Amounts, Product } from './catalogue/types.js';

export interface CostCenter {
  id: string;
  name: string;
  /** The user's. `Buyer` by default, which lets them book on it. */
  roles?: string[];
  /** Gross cents above which an order on it needs approval. */
  approvalAbove?: number;
}

export const PERSON_DETAILS = [
  'title',
  'email',
  'phoneHome',
  'phoneMobile',
  'phoneBusiness',
  'fax',
  'birthday',
  'preferredLanguage',
] as const;
export const COMPANY_DETAILS = ['companyName2', 'taxationID', 'industry', 'description'] as const;

export interface Customer {
  login: string;
  /** Of one who has registered. */
  customerNo?: string;
  details?: Partial<Record<(typeof PERSON_DETAILS)[number], string>>;
  companyDetails?: Partial<Record<(typeof COMPANY_DETAILS)[number], string>>;
  /** The addresses that they prefer to the first. */
  preferredUrns?: { invoice?: string; shipping?: string };
  /** What they sign in with, once they have changed it. `login` stays their mail address and key. */
  changedLogin?: string;
  password: string;
  firstName: string;
  lastName: string;
  /** Makes it a business customer, who sees net prices and the trade product. */
  companyName?: string;
  /** Off every price. */
  discountPercent?: number;
  awaitsApproval?: boolean;
  /** Gives their baskets a ship-to address, where this tax applies in place of the usual one: 0.07 is 7%. */
  shipToTaxRate?: number;
  /** Those that they start with. The first is the preferred one. */
  addresses?: AddressFields[];
  /** For a business customer: gross cents above which an order needs approval. */
  approvalAbove?: number;
  /** For a business customer, whose orders then need one. */
  costCenters?: CostCenter[];
}

const PASSWORD = 'sandbox';

// prettier-ignore
const PLACES = [
  { addressLine1: '12 Alder Street', postalCode: '97205', city: 'Portland', mainDivisionCode: 'OR', countryCode: 'US' },
  { addressLine1: 'Lindenweg 4', postalCode: '07743', city: 'Jena', countryCode: 'DE' },
];

const addressesOf = (firstName: string, lastName: string, companyName1?: string): AddressFields[] =>
  PLACES.map((place) => ({ firstName, lastName, ...(companyName1 && { companyName1 }), ...place }));

export const CUSTOMERS: Customer[] = [
  {
    login: 'private@example.com',
    password: PASSWORD,
    firstName: 'Private',
    lastName: 'Customer',
    discountPercent: 10,
    addresses: addressesOf('Private', 'Customer'),
  },
  {
    login: 'business@example.com',
    password: PASSWORD,
    firstName: 'Business',
    lastName: 'Buyer',
    companyName: 'Example Café',
    discountPercent: 20,
    addresses: addressesOf('Business', 'Buyer', 'Example Café'),
  },
  {
    login: 'pending@example.com',
    password: PASSWORD,
    firstName: 'Pending',
    lastName: 'Buyer',
    companyName: 'Example Bar',
    awaitsApproval: true,
  },
];

export const findByLogin = (customers: Map<string, Customer>, typed: string): Customer | undefined =>
  [...customers.values()].find(({ login, changedLogin = login }) => changedLogin === typed);

export const customerNoOf = ({ login, customerNo }: Customer): string => customerNo ?? `C-${login.split('@')[0]!}`;

export const emailOf = ({ login, details }: Customer): string => details?.email ?? login;

export const isMailAddress = (text: string): boolean => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text);

/** Those of a body's fields that have a text. */
export const textsIn = <Name extends string>(
  wire: Record<string, unknown>,
  names: readonly Name[],
): Partial<Record<Name, string>> =>
  Object.fromEntries(
    names.flatMap((name) => (wire[name] && typeof wire[name] === 'string' ? [[name, wire[name]]] : [])),
  ) as Partial<Record<Name, string>>;

export const pgidOf = (customer: Customer): string =>
  `Pg-${Buffer.from(`${customer.login} ${customer.discountPercent}`).toString('base64url')}`;

const TRADE_PRODUCT = productsIn('coffee/pantry')(
  'TRADE-5KG',
  ['bag', 'fern'],
  cost(190, 175),
  ['Trade Roast, 5 kg', 'Gastro-Röstung, 5 kg', 'Café pro, 5 kg'],
  ['For business customers only.', 'Nur für Geschäftskunden.', 'Réservé aux professionnels.'],
);

/** The catalogue as a customer sees it. Each product inherits from the public one, and so follows its stock and price. */
export function catalogueFor({ products }: Catalogue, { companyName, discountPercent = 0 }: Customer): Catalogue {
  const reduce = (amounts: Amounts): Amounts =>
    Object.fromEntries(
      Object.entries(amounts).map(([currency, cents]) => [
        currency,
        Math.round((cents * (100 - discountPercent)) / 100),
      ]),
    );
  const personalise = (product: Product): Product =>
    Object.create(product, {
      price: { enumerable: true, get: () => product.price && reduce(product.price) },
      listPrice: { enumerable: true, get: () => product.listPrice ?? product.price },
      tiers: { enumerable: true, value: product.tiers?.map(({ from, price }) => ({ from, price: reduce(price) })) },
    }) as Product;
  return new Catalogue([...products, ...(companyName ? [TRADE_PRODUCT] : [])].map(personalise));
}
