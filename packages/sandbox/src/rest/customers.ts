import { STATUS_CODES } from 'node:http';
import type { Context } from 'hono';
import { type Customer, customerNoOf, pgidOf } from '../customers.js';
import { type Call, routes } from './call.js';
import { plain } from './replies.js';

/** Answers for the signed-in customer, if the path's customer number, where it has one, is theirs. */
export function forCustomer(handle: (customer: Customer, call: Call, request: Context['req']) => Response) {
  return ({ env: call, req }: Context<{ Bindings: Call }>): Response => {
    const { customer } = call;
    if (!customer) {
      const status = call.usersWithoutCustomer.has(call.user ?? '') ? call.switches.userOnlyStatus : 401;
      return plain(status, STATUS_CODES[status]!);
    }
    return [undefined, '-', customerNoOf(customer)].includes(req.param('no'))
      ? handle(customer, call, req)
      : plain(403, 'Forbidden');
  };
}

export const personOf = ({ login, firstName, lastName }: Customer): object => ({
  login,
  email: login,
  firstName,
  lastName,
  businessPartnerNo: `U-${login.split('@')[0]!}`,
});

function accountOf(customer: Customer): object {
  const { companyName } = customer;
  const kind = companyName
    ? { type: 'SMBCustomer', customerType: 'SMB', companyName }
    : { type: 'PrivateCustomer', customerType: 'PRIVATE' };
  return { ...kind, customerNo: customerNoOf(customer) };
}

export const customerRoutes = routes()
  .get(
    '/customers/:no',
    forCustomer((customer) => Response.json(accountOf(customer))),
  )
  .get(
    '/privatecustomers/-',
    forCustomer((customer) =>
      customer.companyName ? plain(404, 'Not Found') : Response.json({ ...accountOf(customer), ...personOf(customer) }),
    ),
  )
  .get(
    '/customers/:no/users/-',
    forCustomer((customer) => (customer.companyName ? Response.json(personOf(customer)) : plain(404, 'Not Found'))),
  )
  .get(
    '/personalization',
    forCustomer((customer) => Response.json({ type: 'Personalization', pgid: pgidOf(customer) })),
  );
