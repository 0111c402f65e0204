import type { Catalogue } from '../catalogue/catalogue.js';
import { catalogueFor, type Customer, customerNoOf, pgidOf } from '../customers.js';
import type { RestUrl } from '../http/rest-url.js';
import type { Call } from './call.js';
import { plain } from './replies.js';

const catalogues = new WeakMap<Customer, Catalogue>();

/** The products and prices of the customer who is signed in. */
export function ownCatalogue({ customer, catalogue }: Call): Catalogue {
  if (!catalogues.has(customer!)) catalogues.set(customer!, catalogueFor(catalogue, customer!));
  return catalogues.get(customer!)!;
}

/** Everyone who is signed in has one, with a customer or without. */
export function pgidFor({ customer, user = '', usersWithoutCustomer }: Call): string | undefined {
  if (customer) return pgidOf(customer);
  return usersWithoutCustomer.has(user) ? 'Pg-user' : undefined;
}

/**
 * Gives a call the customer's own products and prices, or refuses it. As in ICM, a token alone is not enough: without
 * `spgid`, `pgid` or `customerID`, the answer is the anonymous one.
 */
export function personalise(
  call: Call,
  { segments, resourceMatrix }: RestUrl,
  query: URLSearchParams,
): Call | Response {
  const { customer, switches } = call;
  const pgid = segments[0] === 'cms' ? resourceMatrix.pgid : resourceMatrix.spgid;
  const customerId = segments[0] === 'productprices' ? query.get('customerID') : null;
  const ownPgid = pgidFor(call);
  if (pgid && pgid !== ownPgid && (ownPgid || switches.pgidWithoutToken === 'refuse')) {
    return plain(400, 'Bad Request (The provided matrix parameter "pgid" does not match the authenticated user.)');
  }
  if (customerId && !customer) return plain(401, 'Unauthorized');
  if (customerId && customerId !== customerNoOf(customer!)) return plain(403, 'Forbidden');
  if (!customer || !(pgid || customerId || ['baskets', 'inventories'].includes(segments[0]!))) return call;

  return {
    ...call,
    catalogue: ownCatalogue(call),
    switches: { ...switches, priceDisplay: customer.companyName ? 'net' : 'gross' },
  };
}
