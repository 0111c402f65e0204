import {
  type Address,
  type AddressFields,
  findDuplicate,
  invalidFields,
  missingFields,
  newAddress,
  withFields,
} from '../addresses/address.js';
import type { Basket } from '../basket/baskets.js';
import { type CheckoutReason, reason } from '../checkout/reasons.js';
import { addressWire } from './address-wire.js';
import { eligibleAddresses, forBasket, type Handler, markChanged } from './basket-handlers.js';
import { bodyOf, type Call, routes } from './call.js';
import { type Feedback, refusal } from './replies.js';

/** A customer's saved addresses cannot be reached here. */
const forAddress = (handle: (call: Call, basket: Basket, address: Address) => Response): Handler =>
  forBasket((call, basket, request) => {
    const address = basket.addresses.find(({ id }) => id === request.param('address'));
    return address ? handle(call, basket, address) : refusal(404, reason('noAddress', call.locale));
  });

function objectionTo(fields: AddressFields, name: CheckoutReason, { locale }: Call): Feedback | undefined {
  const wrong = [...missingFields(fields), ...invalidFields(fields)];
  return wrong.length ? { ...reason(name, locale), paths: wrong.map((field) => `$.${field}`) } : undefined;
}

function createAddress(call: Call, basket: Basket): Response {
  const fields = withFields({ ...bodyOf<object>(call) });
  const cause =
    objectionTo(fields, 'newAddressInvalid', call) ??
    (findDuplicate(eligibleAddresses(call, basket), fields) && reason('duplicateAddress', call.locale));
  if (cause) return refusal(422, reason('addressNotCreated', call.locale, cause));
  const address = newAddress('basket', basket.id, fields);
  basket.addresses.push(address);
  const data = addressWire(call, address);
  return Response.json({ data: call.switches.createdAddress === 'list' ? [data] : data }, { status: 201 });
}

function changeAddress(call: Call, basket: Basket, address: Address): Response {
  const fields = withFields({ ...bodyOf<object>(call) }, address.fields);
  const cause = objectionTo(fields, 'changedAddressInvalid', call);
  if (cause) return refusal(422, reason('addressNotChanged', call.locale, cause));
  address.fields = fields;
  markChanged(call, basket);
  return Response.json({ data: addressWire(call, address) });
}

function removeAddress(call: Call, basket: Basket, address: Address): Response {
  call.baskets.forgetAddress(basket.user, address);
  markChanged(call, basket);
  return Response.json({ infos: [reason('addressRemoved', call.locale)] });
}

const list = (call: Call, addresses: Address[]): Response =>
  Response.json({ data: addresses.map((address) => addressWire(call, address)) });

export const basketAddressRoutes = routes()
  .get(
    '/baskets/:basket/eligible-addresses',
    forBasket((call, basket) => list(call, eligibleAddresses(call, basket))),
  )
  .get(
    '/baskets/:basket/addresses',
    forBasket((call, basket) => list(call, basket.addresses)),
  )
  .post('/baskets/:basket/addresses', forBasket(createAddress))
  .patch('/baskets/:basket/addresses/:address', forAddress(changeAddress))
  .delete('/baskets/:basket/addresses/:address', forAddress(removeAddress));
