import type { Context } from 'hono';
import { type Customer, customerNoOf, pgidOf } from '../customers.js';
import { bodyOf, type Call, routes } from './call.js';
import { plain } from './replies.js';

/** Answers for the signed-in customer, if the path's customer number, where it has one, is theirs. */
export function forCustomer(handle: (customer: Customer, call: Call, request: Context['req']) => Response) {
  return ({ env: call, req }: Context<{ Bindings: Call }>): Response => {
    const { customer } = call;
    if (!customer) return plain(401, 'Unauthorized');
    return [undefined, '-', customerNoOf(customer)].includes(req.param('no'))
      ? handle(customer, call, req)
      : plain(403, 'Forbidden');
  };
}

const personOf = ({ login, firstName, lastName }: Customer): object => ({ login, email: login, firstName, lastName });

function accountOf(customer: Customer): object {
  const { companyName } = customer;
  const kind = companyName
    ? { type: 'SMBCustomer', customerType: 'SMB', companyName }
    : { type: 'PrivateCustomer', customerType: 'PRIVATE' };
  return { ...kind, customerNo: customerNoOf(customer) };
}

interface Claims {
  sub?: string;
  email?: string;
  exp?: number;
}

function claimsOf(idToken: string | undefined): Claims | undefined {
  try {
    return JSON.parse(Buffer.from(idToken!.split('.')[1]!, 'base64url').toString()) as Claims;
  } catch {
    return undefined;
  }
}

/** Unlike ICM, it checks no signature: it would have to contact the provider for its keys. */
function processToken({ env: call }: Context<{ Bindings: Call }>): Response {
  const { id_token: idToken, options = [] } = bodyOf<{ id_token?: string; options?: string[] }>(call) ?? {};
  const { sub, email, exp = 0 } = claimsOf(idToken) ?? {};
  const login = email ?? sub;
  if (!login || exp * 1000 < Date.now()) return plain(401, 'Unauthorized');
  const known = call.customers.get(login);
  if (known?.awaitsApproval) return plain(403, 'Forbidden');
  if (!known && !options.includes('CREATE_USER')) return plain(409, 'Conflict');
  const customer = known ?? { login, password: crypto.randomUUID(), firstName: login, lastName: '' };
  call.customers.set(login, customer);
  call.tokens.accept(idToken!, { user: login, kind: 'id', expires: exp * 1000 });
  return Response.json(personOf(customer), { status: known ? 200 : 201 });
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
  )
  .post('/users/processtoken', processToken);
