import {
  type Address,
  type AddressFields,
  findDuplicate,
  invalidFields,
  missingFields,
  newAddress,
  withFields,
} from '../addresses/address.js';
import { type Customer, customerNoOf } from '../customers.js';
import { customerAddressWire } from './address-wire.js';
import type { Handler } from './basket-handlers.js';
import { bodyOf, type Call, routes } from './call.js';
import { forOwnKind, ownUri, underBothKinds } from './customers.js';
import { badRequest, collection, plain } from './replies.js';

const forAddress = (handle: (call: Call, address: Address, customer: Customer) => Response): Handler =>
  forOwnKind((customer, call, request) => {
    const address = call.addressBooks.of(customer).find(({ id }) => id === request.param('address'));
    return address ? handle(call, address, customer) : plain(404, 'Not Found');
  });

const linkTo = (call: Call, { id, fields }: Address): object => ({
  type: 'Link',
  uri: ownUri(call, 'addresses', id),
  title: `${fields.firstName} ${fields.lastName}, ${fields.addressLine1}, ${fields.city}`,
});

/** The region's code is read from `mainDivision`, the only field that the reference has for it. */
function fieldsIn(call: Call): AddressFields | Response {
  const wire = { ...bodyOf<Record<string, unknown>>(call) };
  const fields = withFields({ ...wire, mainDivisionCode: wire.mainDivision });
  for (const [kind, names] of [
    ['missing', missingFields(fields)],
    ['invalid', invalidFields(fields)],
  ] as const) {
    const wireNames = names.map((name) => (name === 'mainDivisionCode' ? 'mainDivision' : name));
    if (names.length) return badRequest(`customer.address.${kind}_fields.error`, kind, wireNames);
  }
  return fields;
}

function createAddress(customer: Customer, call: Call): Response {
  const fields = fieldsIn(call);
  if (fields instanceof Response) return fields;
  const book = call.addressBooks.of(customer);
  const duplicate = findDuplicate(book, fields);
  if (duplicate) return Response.json(linkTo(call, duplicate));
  book.push(newAddress('customer', customerNoOf(customer), fields));
  return Response.json(linkTo(call, book.at(-1)!), { status: 201 });
}

function replaceAddress(call: Call, address: Address): Response {
  const fields = fieldsIn(call);
  if (fields instanceof Response) return fields;
  address.fields = fields;
  return Response.json(customerAddressWire(call, address));
}

function removeAddress({ addressBooks, baskets }: Call, address: Address, customer: Customer): Response {
  const book = addressBooks.of(customer);
  book.splice(book.indexOf(address), 1);
  baskets.forgetAddress(customer.login, address);
  return new Response(null, { status: 204 });
}

export const customerAddressRoutes = routes()
  .on(
    'GET',
    underBothKinds('addresses'),
    forOwnKind((customer, call) =>
      Response.json(collection(call.addressBooks.of(customer).map((address) => linkTo(call, address)))),
    ),
  )
  .on('POST', underBothKinds('addresses'), forOwnKind(createAddress))
  .on(
    'GET',
    underBothKinds('addresses/:address'),
    forAddress((call, address) => Response.json(customerAddressWire(call, address))),
  )
  .on('PUT', underBothKinds('addresses/:address'), forAddress(replaceAddress))
  .on('DELETE', underBothKinds('addresses/:address'), forAddress(removeAddress));
