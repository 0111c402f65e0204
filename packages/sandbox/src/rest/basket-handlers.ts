import type { Context } from 'hono';
import type { Address } from '../addresses/address.js';
import type { Basket } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import { reason } from '../checkout/reasons.js';
import type { Call } from './call.js';
import { refusal } from './replies.js';

export type Handler = (context: Context<{ Bindings: Call }>) => Response;

export function openBasket({ baskets, addressBooks, user, customer, currency, switches }: Call): Basket {
  const basket = baskets.create(user!, currency);
  if (switches.presetAddresses) {
    basket.invoiceTo = addressBooks.preferred(customer, 'invoice');
    basket.shipTo = addressBooks.preferred(customer, 'shipping');
  }
  return basket;
}

export const eligibleAddresses = ({ addressBooks, customer }: Call, basket: Basket): Address[] => [
  ...addressBooks.of(customer),
  ...basket.addresses,
];

export function forBasket(handle: (call: Call, basket: Basket, request: Context['req']) => Response): Handler {
  return ({ env: call, req }) => {
    const { baskets, user, switches } = call;
    const id = req.param('basket')!;
    const mayCreate =
      switches.addCreatesBasket && id === 'current' && call.path.endsWith('/items') && req.method === 'POST';
    const basket = baskets.find(user, id) ?? (mayCreate ? openBasket(call) : undefined);
    if (!basket) return refusal(404, feedback('noBasket', call.locale));
    return basket.isLocked && req.method !== 'GET'
      ? refusal(422, reason('locked', call.locale))
      : handle(call, basket, req);
  };
}

export function markChanged({ baskets, switches }: Call, basket: Basket): void {
  basket.isCalculated = !switches.uncalculatedBaskets;
  baskets.touch(basket);
}
