import type { Context } from 'hono';
import { invalidFields, missingFields, withFields } from '../addresses/address.js';
import { COMPANY_DETAILS, customerNoOf, findByLogin, isMailAddress, PERSON_DETAILS, textsIn } from '../customers.js';
import { bodyOf, type Call, routes, uriOf } from './call.js';
import { userNoOf } from './customers.js';
import { badRequest, plain } from './replies.js';
import { passesCaptcha, PASSWORD_RULE } from './self-service.js';

type Wire = Record<string, unknown>;

interface NewCustomer extends Wire {
  credentials?: Wire;
  address?: Wire;
  user?: Wire;
}

function taken({ switches }: Call, key: string): Response {
  return new Response(null, { status: switches.takenLoginStatus, headers: { 'error-key': `customer.${key}.error` } });
}

/** Someone from an identity provider has a user already, whom `userId` names. */
function loginFor(
  call: Call,
  { userId, credentials = {} }: NewCustomer,
): { login: string; password: string } | Response {
  const { user = '', usersWithoutCustomer, customers } = call;
  if (userId) {
    if (userId !== userNoOf({ login: user })) return plain(401, 'Unauthorized');
    return usersWithoutCustomer.has(user)
      ? { login: user, password: crypto.randomUUID() }
      : taken(call, 'already_exists');
  }
  const { login, password } = textsIn(credentials, ['login', 'password']);
  if (!login || !password) return badRequest('customer.credentials.missing_fields.error');
  if (!isMailAddress(login)) return badRequest('customer.credentials.login.not_acceptable.error');
  if (customers.has(login) || findByLogin(customers, login)) return taken(call, 'credentials.login.not_unique');
  return PASSWORD_RULE.test(password) && password.length >= call.switches.minPasswordLength
    ? { login, password }
    : badRequest('customer.credentials.password.invalid.error');
}

function register({ env: call, req }: Context<{ Bindings: Call }>): Response {
  if (!passesCaptcha(call, req)) return plain(401, 'Unauthorized');
  const isBusiness = call.path === '/customers';
  const body = bodyOf<NewCustomer>(call) ?? {};
  const credentials = loginFor(call, body);
  if (credentials instanceof Response) return credentials;

  const address = withFields({ ...body.address, mainDivisionCode: body.address?.mainDivision });
  if (missingFields(address).length) return badRequest('customer.address.missing_fields.error');
  if (invalidFields(address).length)
    return badRequest('customer.invalid_fields.error', 'invalid', invalidFields(address));
  const person = { ...(body.userId ? address : isBusiness ? body.user : body) };
  const { firstName, lastName } = textsIn(person, ['firstName', 'lastName']);
  const { customerNo, companyName } = textsIn(body, ['customerNo', 'companyName']);
  if (!customerNo || !firstName || !lastName || (isBusiness && !companyName))
    return badRequest('customer.missing_fields.error');
  if ([...call.customers.values()].some((each) => customerNoOf(each) === customerNo))
    return taken(call, 'customerno.already_exists');

  call.usersWithoutCustomer.delete(credentials.login);
  call.customers.set(credentials.login, {
    ...credentials,
    customerNo,
    firstName,
    lastName,
    details: textsIn(person, PERSON_DETAILS),
    addresses: [address],
    awaitsApproval: ['both', isBusiness ? 'SMB' : 'PRIVATE'].includes(call.switches.loginApproval),
    ...(isBusiness && { companyName, companyDetails: textsIn(body, COMPANY_DETAILS) }),
  });
  return isBusiness
    ? Response.json({ type: 'Link', uri: uriOf(call, 'customers', customerNo), title: customerNo }, { status: 201 })
    : new Response(null, { status: 201 });
}

export const registrationRoutes = routes().on('POST', ['/customers', '/privatecustomers'], register);
