import { STATUS_CODES } from 'node:http';
import type { Context } from 'hono';
import { type Customer, customerNoOf, emailOf } from '../customers.js';
import { customerAddressWire } from './address-wire.js';
import { type Call, routes, uriOf } from './call.js';
import { pgidFor } from './personalise.js';
import { plain } from './replies.js';

/** Answers for the signed-in customer, if the path's customer number, where it has one, is theirs. */
export function forCustomer(handle: (customer: Customer, call: Call, request: Context['req']) => Response) {
  return ({ env: call, req }: Context<{ Bindings: Call }>): Response => {
    const { customer } = call;
    if (!customer) {
      const status = call.usersWithoutCustomer.has(call.user ?? '') ? call.switches.userOnlyStatus : 401;
      return plain(status, STATUS_CODES[status]!);
    }
    if ([undefined, '-', customerNoOf(customer)].includes(req.param('no'))) return handle(customer, call, req);
    // The references list no 403 for the resources of a user.
    return call.path.includes('/users/') ? plain(401, 'Unauthorized') : plain(403, 'Forbidden');
  };
}

const kindOf = ({ companyName }: Customer): string => (companyName ? 'customers' : 'privatecustomers');

/** The paths of a resource that business and private customers both have. */
export const underBothKinds = (resource: string): string[] => [
  `/customers/:no/${resource}`,
  `/privatecustomers/:no/${resource}`,
];

/** As `forCustomer`, and only under the path for their kind of customer. */
export const forOwnKind: typeof forCustomer = (handle) =>
  forCustomer((customer, call, request) =>
    call.path.startsWith(`/${kindOf(customer)}/`) ? handle(customer, call, request) : plain(404, 'Not Found'),
  );

export const ownUri = (call: Call, ...segments: string[]): string =>
  uriOf(call, kindOf(call.customer!), '-', ...segments);

export const nameOf = ({ login, firstName, lastName }: Customer): object => ({ login, firstName, lastName });

export const userNoOf = ({ login }: Pick<Customer, 'login'>): string => `U-${login.split('@')[0]!}`;

const personOf = (customer: Customer): object => ({
  ...nameOf(customer),
  ...customer.details,
  email: emailOf(customer),
});

export function accountOf(customer: Customer): object {
  const { companyName } = customer;
  const kind = companyName
    ? { type: 'SMBCustomer', customerType: 'SMB', companyName, ...customer.companyDetails }
    : { type: 'PrivateCustomer', customerType: 'PRIVATE' };
  return { ...kind, customerNo: customerNoOf(customer) };
}

/** A private customer has the addresses themselves, and a business user their URNs. */
function preferencesOf(customer: Customer, call: Call): object {
  const [invoice, shipping] = (['invoice', 'shipping'] as const).map((role) =>
    call.addressBooks.preferred(customer, role),
  );
  if (!invoice || !shipping) return {};
  return customer.companyName
    ? { preferredInvoiceToAddressUrn: invoice.urn, preferredShipToAddressUrn: shipping.urn }
    : {
        preferredInvoiceToAddress: customerAddressWire(call, invoice),
        preferredShipToAddress: customerAddressWire(call, shipping),
      };
}

/** The person, as a business user or as a private customer. */
export const userOf = (customer: Customer, call: Call): object => ({
  ...(customer.companyName ? { businessPartnerNo: userNoOf(customer) } : accountOf(customer)),
  ...personOf(customer),
  ...preferencesOf(customer, call),
});

const describeUser = forCustomer((customer, call) =>
  customer.companyName ? Response.json(userOf(customer, call)) : plain(404, 'Not Found'),
);

export const customerRoutes = routes()
  .get(
    '/customers/:no',
    forCustomer((customer) => Response.json(accountOf(customer))),
  )
  .get(
    '/privatecustomers/-',
    forCustomer((customer, call) =>
      customer.companyName ? plain(404, 'Not Found') : Response.json(userOf(customer, call)),
    ),
  )
  .get('/customers/:no/users/-', async (context) => {
    const response = describeUser(context);
    // Alone among these resources, it refuses with a JSON string.
    return response.ok ? response : Response.json(await response.text(), { status: response.status });
  })
  .get('/personalization', ({ env }) => {
    const pgid = pgidFor(env);
    return pgid ? Response.json({ type: 'Personalization', pgid }) : plain(401, 'Unauthorized');
  });
