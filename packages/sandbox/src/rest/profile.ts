import { COMPANY_DETAILS, type Customer, emailOf, isMailAddress, PERSON_DETAILS, textsIn } from '../customers.js';
import { bodyOf, type Call, routes } from './call.js';
import { accountOf, forOwnKind, userOf } from './customers.js';
import { badRequest, plain } from './replies.js';

type Wire = Record<string, unknown>;

/** What remains of the fields that a body leaves out. */
const kept = <Fields>({ switches }: Call, fields: Fields): Fields | undefined =>
  switches.omittedFields === 'keep' ? fields : undefined;

function preferencesIn(call: Call, body: Wire): Customer['preferredUrns'] {
  const readsUrns = call.customer!.companyName && call.switches.userPreferences === 'urns';
  const urnFor = (name: string): unknown => (readsUrns ? body[`${name}Urn`] : (body[name] as Wire | undefined)?.urn);
  const urns = { invoice: urnFor('preferredInvoiceToAddress'), shipping: urnFor('preferredShipToAddress') };
  return textsIn({ ...urns }, ['invoice', 'shipping']);
}

function savePerson(customer: Customer, call: Call): Response {
  const body = bodyOf<Wire>(call) ?? {};
  const { firstName, lastName, email = emailOf(customer) } = textsIn(body, ['firstName', 'lastName', 'email']);
  const refuse = (kind: 'missing' | 'invalid', field: string): Response =>
    customer.companyName
      ? Response.json('The user could not be updated.', { status: call.switches.badUserStatus })
      : badRequest(`customer.${kind}_fields.error`, kind, [field]);
  if (!firstName || !lastName) return refuse('missing', firstName ? 'lastName' : 'firstName');
  if (!isMailAddress(email)) return refuse('invalid', 'email');
  if (email !== emailOf(customer) && body.password !== customer.password) return refuse('invalid', 'password');
  Object.assign(customer, {
    firstName,
    lastName,
    details: textsIn({ ...kept(call, customer.details), ...body, email }, PERSON_DETAILS),
    preferredUrns: { ...kept(call, customer.preferredUrns), ...preferencesIn(call, body) },
  });
  return Response.json(userOf(customer, call));
}

function saveCompany(customer: Customer, call: Call): Response {
  const body = bodyOf<Wire>(call) ?? {};
  if (!call.switches.mayEditCompany) return plain(401, 'Unauthorized');
  customer.companyName = textsIn(body, ['companyName']).companyName ?? customer.companyName;
  customer.companyDetails = textsIn({ ...kept(call, customer.companyDetails), ...body }, COMPANY_DETAILS);
  return Response.json(accountOf(customer));
}

export const profileRoutes = routes()
  .on('PUT', ['/privatecustomers/-', '/customers/:no/users/-'], forOwnKind(savePerson))
  .put('/customers/:no', forOwnKind(saveCompany));
