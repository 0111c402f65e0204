import type { Context } from 'hono';
import { bodyOf, type Call, routes } from './call.js';
import { nameOf, userNoOf } from './customers.js';
import { plain } from './replies.js';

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
  const { customers, usersWithoutCustomer, tokens, switches } = call;
  const { id_token: idToken, options = [] } = bodyOf<{ id_token?: string; options?: string[] }>(call) ?? {};
  const { sub, email, exp = 0 } = claimsOf(idToken) ?? {};
  const login = email ?? sub;
  if (!login || exp * 1000 < Date.now()) return plain(401, 'Unauthorized');
  if (customers.get(login)?.awaitsApproval) return plain(403, 'Forbidden');

  const person = { login, password: crypto.randomUUID(), firstName: login, lastName: '' };
  const isKnown = customers.has(login) || usersWithoutCustomer.has(login);
  if (!isKnown) {
    if (switches.unknownIdentity === 'refuse' || !options.includes('CREATE_USER')) return plain(409, 'Conflict');
    // A user is no customer yet: the PWA leads them to its registration.
    if (options.includes('CREATE_SMB_CUSTOMER')) customers.set(login, { ...person, companyName: login });
    else if (options.includes('CREATE_CUSTOMER')) customers.set(login, person);
    else usersWithoutCustomer.add(login);
  }
  tokens.accept(idToken!, { user: login, kind: 'id', expires: exp * 1000 });
  const user = customers.get(login) ?? person;
  return Response.json({ ...nameOf(user), businessPartnerNo: userNoOf(user) }, { status: isKnown ? 200 : 201 });
}

export const identityRoutes = routes().post('/users/processtoken', processToken);
