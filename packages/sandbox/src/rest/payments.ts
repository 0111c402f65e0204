import type { Context } from 'hono';
import { newAddress } from '../addresses/address.js';
import { type Basket, newId } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import { type CheckoutReason, reason } from '../checkout/reasons.js';
import { checkParameters, newInstrument, type Payment } from '../payment/instruments.js';
import { redirectsBefore } from '../payment/methods.js';
import { instrumentsFor, isRestricted, offeredMethods } from '../payment/payments.js';
import { isOutcome, isProven, returnUrlsIn, type WireRedirect } from '../provider/transactions.js';
import { forBasket, markChanged } from './basket-handlers.js';
import { bodyOf, type Call, listIn, routes } from './call.js';
import { includedOf } from './included.js';
import { instrumentWire, paymentMethodWire, paymentWire } from './payment-wire.js';
import { refusal } from './replies.js';

type Request = Context['req'];

interface WirePayment {
  paymentInstrument?: unknown;
  redirect?: WireRedirect | null;
}

const OPEN_TENDER = 'open-tender';

/** What the provider knows of everyone who uses its fast checkout. */
const WALLET_ADDRESS = {
  firstName: 'Wallet',
  lastName: 'Holder',
  addressLine1: '5 Market St',
  postalCode: '94105',
  city: 'San Francisco',
  mainDivisionCode: 'CA',
  countryCode: 'US',
  email: 'wallet@example.com',
};

function listMethods(call: Call, basket: Basket, request: Request): Response {
  return Response.json({
    data: offeredMethods(call.switches).map((method) => paymentMethodWire(call, basket, method)),
    included: includedOf(request.query('include'), {
      paymentInstruments: () => instrumentsFor(call, basket).map(instrumentWire),
    }),
  });
}

function createInstrument(call: Call, basket: Basket, request: Request): Response {
  const { locale, switches } = call;
  const { paymentMethod, parameters } = bodyOf<{ paymentMethod?: unknown; parameters?: unknown }>(call) ?? {};
  const method = offeredMethods(switches).find((each) => each.id === paymentMethod && each.parameters);
  const values = new Map(listIn(parameters).map(({ name, value }) => [name, value]));
  const causes = method ? checkParameters(method, values, locale) : [reason('paymentNotEligible', locale)];
  if (!method || causes.length) return refusal(422, reason('instrumentNotCreated', locale, ...causes));
  const instrument = newInstrument('basket', method, values);
  basket.instruments.push(instrument);
  const included = includedOf(request.query('include'), {
    paymentMethod: () => [paymentMethodWire(call, basket, method)],
  });
  return Response.json({ data: instrumentWire(instrument), included }, { status: 201 });
}

function removeInstrument(call: Call, basket: Basket, request: Request): Response {
  const instrument = basket.instruments.find(({ id }) => id === request.param('instrument'));
  if (!instrument) return refusal(404, reason('noInstrument', call.locale));
  basket.instruments = basket.instruments.filter((each) => each !== instrument);
  if (basket.payment?.instrument === instrument) basket.payment = undefined;
  markChanged(call, basket);
  return Response.json({ infos: [reason('instrumentRemoved', call.locale)] });
}

function describePayment(call: Call, basket: Basket, payment: Payment, request: Request, status = 200): Response {
  const included = includedOf(request.query('include'), {
    paymentMethod: () => [paymentMethodWire(call, basket, payment.instrument.method)],
    paymentInstrument: () => [instrumentWire(payment.instrument)],
  });
  return Response.json({ data: paymentWire(call, basket, payment), included }, { status });
}

/** A refusal leaves the earlier payment in place. */
function setPayment(call: Call, basket: Basket, request: Request): Response {
  const { locale, switches } = call;
  const refuse = (cause: CheckoutReason): Response =>
    refusal(422, reason('paymentNotCreated', locale, reason(cause, locale)));
  const { paymentInstrument, redirect } = bodyOf<WirePayment>(call) ?? {};
  const instrument = instrumentsFor(call, basket).find(({ id }) => id === paymentInstrument);
  if (!instrument) return refuse('noInstrument');
  const { method } = instrument;
  if (method.capability === 'LimitedTender') return refuse('paymentNotEligible');
  if (isRestricted(method, basket, switches)) return refuse('aboveMaxAmount');
  const returnUrls = redirect ? returnUrlsIn(redirect) : undefined;
  if (redirect && !returnUrls) return refuse('badReturnUrls');

  const payment: Payment = { id: switches.paymentIds === OPEN_TENDER ? OPEN_TENDER : newId(), instrument, returnUrls };
  basket.payment = payment;
  if (returnUrls && redirectsBefore(method)) {
    const cents = priceBasket(basket, switches).total.gross;
    payment.transaction = call.transactions.open({ cents, currency: basket.currency, locale, returnUrls });
  }
  markChanged(call, basket);
  return describePayment(call, basket, payment, request, 201);
}

function takeWalletAddress(basket: Basket): void {
  if (basket.invoiceTo && basket.shipTo) return;
  const address = newAddress('basket', basket.id, { ...WALLET_ADDRESS });
  basket.addresses.push(address);
  basket.invoiceTo ??= address;
  basket.shipTo ??= address;
}

function reportReturn(call: Call, basket: Basket, request: Request): Response {
  const { locale } = call;
  const refuse = (cause: CheckoutReason): Response =>
    refusal(422, reason('paymentNotChanged', locale, reason(cause, locale)));
  const { payment } = basket;
  if (!payment || ![OPEN_TENDER, payment.id].includes(request.param('payment')!)) return refuse('noPayment');
  const { transaction, instrument } = payment;
  const redirect = bodyOf<WirePayment>(call)?.redirect ?? {};
  if (!transaction || !isOutcome(redirect.status)) return refuse('unprovenPayment');
  if (redirect.status !== 'SUCCESS') {
    transaction.outcome ??= redirect.status;
    payment.authorised = undefined;
  } else if (!isProven(transaction, redirect)) return refuse('unprovenPayment');
  else if (instrument.method.capability === 'FastCheckout') {
    takeWalletAddress(basket);
    // Tax and shipping were not known when the shopper left, so the consent is for whatever they come to.
    payment.authorised = Infinity;
  } else payment.authorised = transaction.cents;
  markChanged(call, basket);
  return describePayment(call, basket, payment, request);
}

function removePayment(call: Call, basket: Basket, request: Request): Response {
  if (basket.payment?.id !== request.param('payment')) return refusal(404, reason('noPayment', call.locale));
  basket.payment = undefined;
  markChanged(call, basket);
  return Response.json({ infos: [reason('paymentRemoved', call.locale)] });
}

export const paymentRoutes = routes()
  .get('/baskets/:basket/eligible-payment-methods', forBasket(listMethods))
  .post('/baskets/:basket/payment-instruments', forBasket(createInstrument))
  .delete('/baskets/:basket/payment-instruments/:instrument', forBasket(removeInstrument))
  .put(`/baskets/:basket/payments/${OPEN_TENDER}`, forBasket(setPayment))
  .patch('/baskets/:basket/payments/:payment', forBasket(reportReturn))
  .delete('/baskets/:basket/payments/:payment', forBasket(removePayment));
