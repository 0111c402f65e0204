import { taxRateAt } from '../addresses/address.js';
import type { Basket } from '../basket/baskets.js';
import { priceBasket } from '../basket/pricing.js';
import { reason, textOf } from '../checkout/reasons.js';
import { inLocale } from '../locales.js';
import { wireMoney, wireTaxed, withTaxSplit } from '../money.js';
import { accountIdentifierOf, type Instrument, type Payment } from '../payment/instruments.js';
import type { Parameter, PaymentMethod } from '../payment/methods.js';
import { instrumentsFor, isRestricted, needsRedirect } from '../payment/payments.js';
import type { Call } from './call.js';
import type { Entry } from './included.js';
import { unlessEmpty } from './replies.js';

function definitionWire({ locale, switches }: Call, parameter: Parameter): object {
  const { name, displayName, description, placeholder, isHidden, size, pattern, options } = parameter;
  const constraints = {
    required: { message: inLocale(textOf('valueRequired'), locale) },
    ...(size && { size: { ...size, message: inLocale(size.message, locale) } }),
    ...(pattern && {
      pattern: {
        regexp: switches.paymentPatterns === 'java' ? pattern.java : pattern.portable.source,
        message: inLocale(pattern.message, locale),
      },
    }),
  };
  return {
    name,
    displayName: inLocale(displayName, locale),
    description: description && inLocale(description, locale),
    placeholder,
    type: 'string',
    hidden: Boolean(isHidden),
    options: options && Object.entries(options).map(([id, text]) => ({ id, displayName: inLocale(text, locale) })),
    constraints:
      switches.paymentConstraints === 'object'
        ? constraints
        : Object.entries(constraints).map(([kind, constraint]) => ({ [kind]: constraint })),
  };
}

export function paymentMethodWire(call: Call, basket: Basket, method: PaymentMethod): Entry {
  const { locale, switches } = call;
  const { id, capability, parameters, hostedPage, costs, maxAmount } = method;
  const { currency, shipTo } = basket;
  const price = (cents?: number): object | undefined =>
    cents ? wireTaxed(withTaxSplit(cents, currency, taxRateAt(shipTo, currency)), currency) : undefined;
  const restricted = isRestricted(method, basket, switches);
  return {
    id,
    serviceID: id,
    displayName: inLocale(method.name, locale),
    description: inLocale(method.description, locale),
    default: false,
    capabilities: capability && [capability],
    restricted,
    restrictions: restricted ? [reason('aboveMaxAmount', locale)] : undefined,
    maxOrderAmount: price(maxAmount),
    saveAllowed: Boolean(method.canBeSaved),
    paymentCosts: price(costs?.amount),
    paymentCostsThreshold: price(costs?.waivedFrom),
    paymentInstruments: unlessEmpty(
      instrumentsFor(call, basket).flatMap((each) => (each.method === method ? each.id : [])),
    ),
    parameterDefinitions: parameters?.map((parameter) => definitionWire(call, parameter)),
    hostedPaymentPageParameters: hostedPage && Object.entries(hostedPage).map(([name, value]) => ({ name, value })),
  };
}

export const instrumentWire = (instrument: Instrument): Entry => ({
  id: instrument.id,
  urn: instrument.urn,
  paymentMethod: instrument.method.id,
  accountIdentifier: accountIdentifierOf(instrument),
});

export function paymentWire({ switches }: Call, basket: Basket, payment: Payment): Entry {
  const { id, instrument, returnUrls, transaction } = payment;
  const { total, paymentCosts } = priceBasket(basket, switches);
  return {
    id,
    openTender: true,
    paymentMethod: instrument.method.id,
    paymentInstrument: instrument.id,
    paymentCosts: wireTaxed(paymentCosts, basket.currency),
    totalAmount: wireMoney(total.gross, basket.currency),
    redirectRequired: needsRedirect(basket, switches),
    redirect: returnUrls && { ...returnUrls, redirectUrl: transaction?.url },
  };
}
