import type { Basket, Line } from '../basket/baskets.js';
import { CODES } from '../basket/codes.js';
import { fieldsWire } from '../basket/custom-fields.js';
import { priceBasket, priceLine, priceWarranty } from '../basket/pricing.js';
import { shippingMethodOf } from '../basket/shipping.js';
import { approvalOf, APPROVER } from '../checkout/approval.js';
import { inLocale } from '../locales.js';
import { sum, type Taxed, wireTaxed } from '../money.js';
import { addressWire } from './address-wire.js';
import type { Call } from './call.js';
import { type Entry, includedOf, type Relations } from './included.js';
import { instrumentWire, paymentMethodWire, paymentWire } from './payment-wire.js';
import { unlessEmpty } from './replies.js';
import { bucketIdOf, deliveryTimesWire, shippingMethodWire } from './shipping-wire.js';

/** An uncalculated basket still has figures, and they are wrong. */
const figure = ({ isCalculated, currency }: Basket, amount: Taxed): object =>
  wireTaxed(isCalculated ? amount : { gross: 0, net: 0 }, currency);

/** It names the basket, since a list of orders has one `included` for all of them. */
const discountId = ({ id }: Basket, code: string): string => `d-${code}-${id}`;

const warrantyId = ({ id }: Line): string => `w-${id}`;

export function lineWire({ switches }: Call, basket: Basket, line: Line): Entry {
  const priced = priceLine(basket, line);
  return {
    id: line.id,
    position: basket.lines.indexOf(line) + 1,
    product: line.product.sku,
    quantity: { value: line.quantity, unit: line.product.unit ?? '' },
    calculated: basket.isCalculated,
    freeGift: Boolean(line.isGift),
    hiddenGift: false,
    quantityFixed: Boolean(line.product.isFixedInBasket || (line.quote && switches.quoteLinesFixed)),
    quote: line.quote?.id,
    warranty: line.warranty && warrantyId(line),
    shippingMethod: line.shippingMethod ?? shippingMethodOf(basket, switches)?.id,
    desiredDelivery: line.desiredDelivery,
    customFields: fieldsWire(line.fields),
    pricing: {
      singleBasePrice: figure(basket, priced.unit),
      undiscountedSingleBasePrice: figure(basket, priced.undiscountedUnit),
      price: figure(basket, priced.line),
      undiscountedPrice: figure(basket, priced.undiscounted),
      total: figure(basket, priced.line),
    },
  };
}

/** Nothing if the basket needs none. */
export function approvalWire(call: Call, basket: Basket): object | undefined {
  const approval = approvalOf(call, basket);
  if (!approval) return undefined;
  const { byCustomer, costCenter } = approval;
  const approvers = [APPROVER];
  return {
    approvalRequired: true,
    customerApproval: byCustomer ? { approvers } : undefined,
    costCenterApproval: costCenter && { approvers, costCenterID: costCenter.id, costCenterName: costCenter.name },
  };
}

function checkoutData(call: Call, basket: Basket): object {
  const { orderReference } = call.switches;
  const { reference, ...details } = basket.details;
  const bucket = bucketIdOf(call, basket);
  return {
    invoiceToAddress: basket.invoiceTo?.urn,
    commonShipToAddress: basket.shipTo?.urn,
    commonShippingMethod: shippingMethodOf(basket, call.switches)?.id,
    buckets: bucket && [bucket],
    payments: basket.payment && [basket.payment.id],
    attributes: unlessEmpty(basket.attributes),
    ...details,
    customerOrderID: orderReference === 'externalOrderReference' ? undefined : reference,
    externalOrderReference: orderReference === 'customerOrderID' ? undefined : reference,
    recurrence: basket.recurrence,
    approval: approvalWire(call, basket),
  };
}

export function basketData(call: Call, basket: Basket): Entry {
  const prices = priceBasket(basket, call.switches);
  const idsOf = (byCode: Map<string, Taxed>): string[] => [...byCode.keys()].map((code) => discountId(basket, code));
  const warranties = call.switches.warrantyTotals === 'items' ? [prices.warranties] : [];
  const totals = {
    itemTotal: sum([prices.items, ...warranties]),
    undiscountedItemTotal: sum([...basket.lines.map((line) => priceLine(basket, line).undiscounted), ...warranties]),
    basketValueDiscountsTotal: prices.discount,
    shippingTotal: prices.shipping,
    undiscountedShippingTotal: sum([prices.shipping, prices.shippingDiscount]),
    basketShippingDiscountsTotal: prices.shippingDiscount,
    ...(basket.payment && { paymentCostsTotal: prices.paymentCosts }),
    grandTotal: prices.total,
  };
  return {
    id: basket.id,
    calculated: basket.isCalculated,
    purchaseCurrency: basket.currency,
    lineItems: basket.lines.map(({ id }) => id),
    totalProductQuantity: basket.lines.reduce((count, { quantity }) => count + quantity, 0),
    ...checkoutData(call, basket),
    promotionCodes: basket.codes,
    discounts: {
      valueBasedDiscounts: idsOf(prices.discounts),
      shippingBasedDiscounts: unlessEmpty(idsOf(prices.shippingDiscounts)),
    },
    customFields: fieldsWire(basket.fields),
    totals: Object.fromEntries(Object.entries(totals).map(([name, amount]) => [name, figure(basket, amount)])),
  };
}

export const linesWire = (call: Call, basket: Basket): Entry[] =>
  (call.switches.shuffle ? basket.lines.toReversed() : basket.lines).map((line) => lineWire(call, basket, line));

export function relationsOf(call: Call, basket: Basket): Relations {
  const { discounts, shippingDiscounts, shipping } = priceBasket(basket, call.switches);
  const { invoiceTo, shipTo, payment } = basket;
  const method = shippingMethodOf(basket, call.switches);
  const bucket = bucketIdOf(call, basket);
  const delivery = { ...(method && deliveryTimesWire(method)), shippingCosts: figure(basket, shipping) };
  const lineItems = basket.lines.map(({ id }) => id);
  return {
    lineItems: () => linesWire(call, basket),
    lineItems_warranty: () =>
      basket.lines.flatMap((line) => {
        const wire = { product: line.warranty?.sku, price: figure(basket, priceWarranty(basket, line)) };
        // Its id is only its key, and none of its fields.
        return line.warranty ? { id: warrantyId(line), toJSON: () => wire } : [];
      }),
    discounts: () =>
      [...discounts, ...shippingDiscounts].map(([code, amount]) => ({
        id: discountId(basket, code),
        code,
        promotion: CODES.get(code)!.promotion,
        description: inLocale(CODES.get(code)!.description, call.locale),
        amount: figure(basket, amount),
      })),
    discounts_promotion: () =>
      [...discounts, ...shippingDiscounts].map(([code]) => {
        const { promotion, description } = CODES.get(code)!;
        return { id: promotion, title: inLocale(description, call.locale), couponCodeRequired: true };
      }),
    invoiceToAddress: () => (invoiceTo ? [addressWire(call, invoiceTo)] : []),
    commonShipToAddress: () => (shipTo ? [addressWire(call, shipTo)] : []),
    commonShippingMethod: () => (method ? [{ ...shippingMethodWire(call, method), ...delivery }] : []),
    buckets: () =>
      bucket ? [{ id: bucket, lineItems, shipToAddress: shipTo?.urn, shippingMethod: method?.id, ...delivery }] : [],
    payments: () => (payment ? [paymentWire(call, basket, payment)] : []),
    payments_paymentMethod: () => (payment ? [paymentMethodWire(call, basket, payment.instrument.method)] : []),
    payments_paymentInstrument: () => (payment ? [instrumentWire(payment.instrument)] : []),
  };
}

/** @param role What the answer calls the basket, where it is not the `data` itself. It prefixes the basket's relations. */
export function includedWire(
  call: Call,
  basket: Basket,
  include = '',
  role?: 'basket' | 'targetBasket',
): object | undefined {
  const own = relationsOf(call, basket);
  if (!role) return includedOf(include, own);
  const prefixed = Object.entries(own).map(([name, entriesOf]) => [`${role}_${name}`, entriesOf] as const);
  return includedOf(include, { [role]: () => [basketData(call, basket)], ...Object.fromEntries(prefixed) });
}

export const basketWire = (call: Call, basket: Basket, include?: string): object => ({
  data: basketData(call, basket),
  included: includedWire(call, basket, include),
});
