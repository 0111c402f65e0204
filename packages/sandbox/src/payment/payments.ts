import type { Basket } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import type { Switches } from '../switches.js';
import type { World } from '../world.js';
import { type Instrument, standingInstrument } from './instruments.js';
import { PAYMENT_METHODS, type PaymentMethod, redirectsBefore } from './methods.js';

export function offeredMethods({ paymentMethods }: Switches): PaymentMethod[] {
  const listed = paymentMethods.split(',').map((id) => id.trim());
  return PAYMENT_METHODS.filter(({ id }) => !paymentMethods || listed.includes(id));
}

/** All that a basket can be paid with. */
export function instrumentsFor({ accounts, switches }: World, basket: Basket): Instrument[] {
  const own = [...accounts.instrumentsOf(basket.user), ...basket.instruments];
  return offeredMethods(switches).flatMap((method) =>
    method.parameters ? own.filter((each) => each.method === method) : standingInstrument(method),
  );
}

export function isRestricted({ maxAmount = Infinity }: PaymentMethod, basket: Basket, switches: Switches): boolean {
  const { total, paymentCosts } = priceBasket(basket, switches);
  return total.gross - paymentCosts.gross > maxAmount;
}

/** The provider's consent is for an amount, so a basket that has grown since needs it again. */
export function needsRedirect(basket: Basket, switches: Switches): boolean {
  const { payment } = basket;
  if (!payment || !redirectsBefore(payment.instrument.method)) return false;
  return (payment.authorised ?? -1) < priceBasket(basket, switches).total.gross;
}
