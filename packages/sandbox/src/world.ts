import { Accounts } from './accounts.js';
import { AddressBooks } from './addresses/address-books.js';
import { Baskets } from './basket/baskets.js';
import { Catalogue } from './catalogue/catalogue.js';
import { generateProducts } from './catalogue/generated.js';
import { COFFEE } from './catalogue/products/coffee.js';
import { FAMILIES } from './catalogue/products/families.js';
import { HOME } from './catalogue/products/home.js';
import { ODDITIES } from './catalogue/products/oddities.js';
import { productsIn, readRecording, type Recording } from './catalogue/recording.js';
import type { WrittenReview } from './catalogue/reviews.js';
import { type Customer, CUSTOMERS } from './customers.js';
import { Faults } from './http/faults.js';
import { Purchases } from './orders/orders.js';
import { Transactions } from './provider/transactions.js';
import { Quoting } from './quotes/quotes.js';
import type { Switches } from './switches.js';
import { Tokens } from './tokens.js';

export interface LoggedRequest {
  method: string;
  /** The path and query as they were sent. */
  url: string;
  /** Below the application, decoded and without matrix parameters, such as `products/A-100`. */
  resource: string;
  matrix: Record<string, string>;
  headers: Record<string, string>;
  body?: string;
  /** Missing until the request has been answered. */
  status?: number;
}

/** One configuration at the stand-in for Tacton, with its cart. */
export interface TactonVisit {
  configId: string;
  step: string;
  committed: Record<string, string>;
  items: Record<string, string>[];
  email?: string;
}

/** Everything that one sandbox knows. */
export interface World {
  channel: string;
  switches: Switches;
  catalogue: Catalogue;
  recording?: Recording;
  /** By login. */
  customers: Map<string, Customer>;
  /** The logins of those who came from an identity provider, and have not registered. */
  usersWithoutCustomer: Set<string>;
  /** cXML sessions by id. */
  punchouts: Map<string, { basketId: string; returnUrl: string }>;
  accounts: Accounts;
  tokens: Tokens;
  addressBooks: AddressBooks;
  baskets: Baskets;
  purchases: Purchases;
  transactions: Transactions;
  quoting: Quoting;
  /** Those that customers have written, the oldest first. */
  reviews: Set<WrittenReview>;
  /** By external id. */
  tacton: Map<string, TactonVisit>;
  faults: Faults;
  requests: LoggedRequest[];
}

/** For the controls, which tell a test's author what they could have named. */
export function customerOf({ customers }: World, login: string): Customer {
  const customer = customers.get(login);
  if (!customer) throw new Error(`The sandbox has no customer "${login}". It has ${[...customers.keys()].join(', ')}.`);
  return customer;
}

export function createWorld(channel: string, switches: Switches, generated: number, recordedFolder?: string): World {
  const recording = recordedFolder === undefined ? undefined : readRecording(recordedFolder);
  const products = recording
    ? productsIn(recording)
    : [...COFFEE, ...FAMILIES, ...HOME, ...ODDITIES, ...generateProducts(generated)];
  // Copies, since a test may change their stock.
  const catalogue = new Catalogue(products.map((product) => ({ ...product })));
  const customers = new Map(CUSTOMERS.map((customer) => [customer.login, { ...customer }]));
  const addressBooks = new AddressBooks();
  return {
    channel,
    switches,
    catalogue,
    recording,
    customers,
    usersWithoutCustomer: new Set(),
    punchouts: new Map(),
    accounts: new Accounts(),
    tokens: new Tokens(),
    addressBooks,
    baskets: new Baskets((user) => addressBooks.of(customers.get(user)).find(({ taxRate }) => taxRate !== undefined)),
    purchases: new Purchases(),
    transactions: new Transactions(),
    quoting: new Quoting(),
    reviews: new Set(),
    tacton: new Map(),
    faults: new Faults(),
    requests: [],
  };
}
