import type { Basket, Line } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import { priceBasket } from '../basket/pricing.js';
import { changeQuantity } from '../basket/rules.js';
import { serves, shippingMethodOf } from '../basket/shipping.js';
import type { Locale } from '../locales.js';
import { instrumentsFor, isRestricted, needsRedirect } from '../payment/payments.js';
import { isValid } from '../quotes/quotes.js';
import type { Feedback } from '../rest/replies.js';
import type { World } from '../world.js';
import { bookableCostCenters } from './approval.js';
import { canDeliverOn } from './delivery-dates.js';
import { type CheckoutReason, reason } from './reasons.js';

type Shop = World & { locale: Locale };
type Rule = [scopes: string[], broken: CheckoutReason, isBroken: unknown];

function rulesFor(shop: Shop, basket: Basket): Rule[] {
  const { switches } = shop;
  const { lines, invoiceTo, shipTo, details } = basket;
  const isGuest = !shop.customers.has(basket.user);
  const value = priceBasket(basket, switches).items.gross;
  const shipping = shippingMethodOf(basket, switches);
  const paying = basket.payment?.instrument;
  const costCenters = bookableCostCenters(shop, basket);
  // prettier-ignore
  return [
    [['Products', 'Value'], 'emptyBasket', !lines.length],
    [['Value'], 'belowMinimum', lines.length && value < switches.minOrderValue],
    [['Value'], 'aboveMaximum', switches.maxOrderValue && value > switches.maxOrderValue],
    [['CostCenter'], 'costCenterMissing', costCenters.length && !costCenters.some(({ id }) => id === details.costCenter)],
    [['Subscription'], 'guestCannotRecur', isGuest && basket.recurrence],
    [['Addresses', 'InvoiceAddress'], 'invoiceAddressMissing', !invoiceTo],
    [['Addresses', 'InvoiceAddress'], 'emailMissing', isGuest && invoiceTo && !invoiceTo.fields.email],
    [['Addresses', 'ShippingAddress'], 'shippingAddressMissing', !shipTo],
    [['Shipping'], 'shippingMethodMissing', !shipping],
    [['Shipping'], 'shippingMethodInvalid', shipping && !serves(shipping, basket)],
    [['Shipping'], 'badDeliveryDate', lines.some(({ desiredDelivery: date }) => date && !canDeliverOn(date, switches))],
    [['Payment'], 'paymentMissing', !paying],
    [['Payment'], 'paymentNotApplicable', paying && (isRestricted(paying.method, basket, switches) || !instrumentsFor(shop, basket).some(({ id }) => id === paying.id))],
    [['Payment'], 'notCovered', needsRedirect(basket, switches)],
  ];
}

/** `All` leaves out the cost center, which is why the PWA names it too. */
const isAsked = (asked: string[], scope: string): boolean =>
  asked.includes(scope) || (scope !== 'CostCenter' && (asked.includes('All') || asked.includes('Order')));

/** Stock is checked whatever the scopes. An adjustment changes the basket. */
export function validate(
  shop: Shop,
  basket: Basket,
  asked: string[],
  mayAdjust = false,
): Record<'errors' | 'infos', Feedback[]> {
  const { locale, switches } = shop;
  const parametersOf = (scopes: string[], line?: Line): Feedback['parameters'] => ({
    ...(line && { lineItemId: line.id, productSku: line.product.sku }),
    scopes: switches.validationScopes === 'array' ? scopes : scopes.join(),
  });
  const [errors, infos]: [Feedback[], Feedback[]] = [[], []];
  for (const line of basket.lines) {
    const { stock = Infinity } = line.product;
    const quote = line.quote && shop.quoting.quotes.get(line.quote.id);
    if (line.quote && isAsked(asked, 'Quote') && !(quote && isValid(quote)))
      errors.push({ ...feedback('quoteInvalid', locale), parameters: parametersOf(['Quote'], line) });
    if (line.quantity <= stock) continue;
    const parameters = parametersOf(['Products'], line);
    if (stock && mayAdjust && !line.quote) {
      changeQuantity(basket, line, stock, switches);
      infos.push({ ...feedback('changedAdjusted', locale), parameters });
    } else errors.push({ ...reason('outOfStock', locale), parameters });
  }
  for (const [scopes, broken, isBroken] of rulesFor(shop, basket)) {
    if (isBroken && scopes.some((scope) => isAsked(asked, scope)))
      errors.push({ ...reason(broken, locale), parameters: parametersOf(scopes) });
  }
  return { errors, infos };
}
