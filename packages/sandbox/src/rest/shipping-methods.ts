import type { Basket } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import { serves, SHIPPING_METHODS, type ShippingMethod } from '../basket/shipping.js';
import { reason } from '../checkout/reasons.js';
import { wireTaxed } from '../money.js';
import { forBasket } from './basket-handlers.js';
import { type Call, routes } from './call.js';
import { refusal } from './replies.js';
import { bucketIdOf, deliveryTimesWire, shippingMethodWire } from './shipping-wire.js';

const eligibleFor = (basket: Basket): ShippingMethod[] => SHIPPING_METHODS.filter((method) => serves(method, basket));

function withCosts(call: Call, basket: Basket, method: ShippingMethod): object {
  const { shipping } = priceBasket({ ...basket, shippingMethod: method.id }, call.switches);
  return {
    ...shippingMethodWire(call, method),
    ...deliveryTimesWire(method),
    shippingCosts: wireTaxed(shipping, basket.currency),
  };
}

export const shippingMethodRoutes = routes()
  .get(
    '/baskets/:basket/eligible-shipping-methods',
    forBasket((call, basket) =>
      Response.json({ data: eligibleFor(basket).map((each) => shippingMethodWire(call, each)) }),
    ),
  )
  .get(
    '/baskets/:basket/buckets/:bucket/eligible-shipping-methods',
    forBasket((call, basket, request) =>
      request.param('bucket') === bucketIdOf(call, basket)
        ? Response.json({ data: eligibleFor(basket).map((each) => withCosts(call, basket, each)) })
        : refusal(404, reason('noBucket', call.locale)),
    ),
  );
