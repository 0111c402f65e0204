import { newAddress } from '../addresses/address.js';
import { newId } from '../basket/baskets.js';
import { DAY } from '../checkout/delivery-dates.js';
import { catalogueFor, type Customer } from '../customers.js';
import { standingInstrument } from '../payment/instruments.js';
import { findPaymentMethod } from '../payment/methods.js';
import type { World } from '../world.js';
import { newestFirst, type Order } from './orders.js';
import { purchaseOf, recordOrder } from './workflow.js';

const PRODUCTS_IN_TURN = 3;
const PLACE = {
  countryCode: 'US',
  addressLine1: '1 Elm St',
  postalCode: '97301',
  city: 'Salem',
  mainDivisionCode: 'OR',
};

const fulfilmentAfter = (days: number): Order['fulfilment'] =>
  days === 1 ? 'INPROGRESS' : days % 10 ? 'DELIVERED' : 'CANCELLED';

/** One order a day, up to yesterday, each paid by invoice. They send no mail. */
export function addHistory(world: World, customer: Customer, count: number): void {
  const { login, firstName, lastName } = customer;
  const products = catalogueFor(world.catalogue, customer)
    .products.filter(
      ({ type, price, stock, step, min }) => type === 'simple' && price?.USD && stock !== 0 && !step && !min,
    )
    .slice(0, PRODUCTS_IN_TURN);
  if (!products.length) throw new Error('The sandbox has no simple product with a price in USD to make orders of.');
  const earlier = newestFirst(world.purchases.orders, login).length;
  for (let index = 0; index < count; index++) {
    const basket = world.baskets.create(login, 'USD');
    const address =
      world.addressBooks.of(customer)[0] ?? newAddress('basket', basket.id, { firstName, lastName, ...PLACE });
    basket.lines = [{ id: newId(), product: products[index % products.length]!, quantity: 1, fields: new Map() }];
    basket.invoiceTo = basket.shipTo = address;
    basket.shippingMethod = 'STD_GROUND';
    basket.payment = { id: newId(), instrument: standingInstrument(findPaymentMethod('INVOICE')!) };
    basket.details.reference = `PO-${earlier + index + 1}`;
    const days = count - index;
    const purchase = { ...purchaseOf(world, basket, 'en_US'), created: new Date(Date.now() - days * DAY) };
    recordOrder(world, purchase, basket).fulfilment = fulfilmentAfter(days);
  }
}
