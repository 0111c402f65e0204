// What a PATCH of the basket sets for the checkout.
import type { Basket, Details, Recurrence } from '../basket/baskets.js';
import { serves, SHIPPING_METHODS } from '../basket/shipping.js';
import { bookableCostCenters } from '../checkout/approval.js';
import { type CheckoutReason, reason } from '../checkout/reasons.js';
import { eligibleAddresses } from './basket-handlers.js';
import type { Call } from './call.js';
import type { Feedback } from './replies.js';

/** Changes the draft, or says why not. An empty value clears. */
type Setter = (call: Call, draft: Basket, value: unknown) => CheckoutReason | undefined;

const address =
  (role: 'invoiceTo' | 'shipTo'): Setter =>
  (call, draft, value) => {
    const { addressReference: by } = call.switches;
    draft[role] = eligibleAddresses(call, draft).find(
      ({ id, urn }) => (by !== 'urn' && id === value) || (by !== 'id' && urn === value),
    );
    return value && !draft[role] ? 'noAddress' : undefined;
  };

const text =
  (name: keyof Details, maxLength: number): Setter =>
  (_, draft, value) => {
    if (value && (typeof value !== 'string' || value.length > maxLength)) return 'badDetail';
    draft.details = { ...draft.details, [name]: value || undefined };
    return undefined;
  };

/** An ICM that does not know the field's name passes over it. */
const reference =
  (wireName: string): Setter =>
  (call, draft, value) =>
    ['both', wireName].includes(call.switches.orderReference) ? text('reference', 35)(call, draft, value) : undefined;

// Addresses come first, since they decide which shipping method serves.
const SETTERS: Record<string, Setter> = {
  invoiceToAddress: address('invoiceTo'),
  commonShipToAddress: address('shipTo'),
  commonShippingMethod(_, draft, value) {
    draft.shippingMethod = SHIPPING_METHODS.find((method) => method.id === value && serves(method, draft))?.id;
    return draft.shippingMethod ? undefined : 'methodNotEligible';
  },
  externalOrderReference: reference('externalOrderReference'),
  customerOrderID: reference('customerOrderID'),
  messageToMerchant: text('messageToMerchant', 1000),
  costCenter(call, draft, value) {
    const costCenter = bookableCostCenters(call, draft).find(({ id }) => id === value)?.id;
    draft.details = { ...draft.details, costCenter };
    return value && !costCenter ? 'noCostCenter' : undefined;
  },
  recurrence({ switches }, draft, value) {
    const { interval = '', startDate = '' } = (value ?? {}) as Partial<Recurrence>;
    draft.recurrence = value ? (value as Recurrence) : undefined;
    const isValid = switches.recurringOrders && /^P\d+[DWMY]$/.test(interval) && Date.parse(startDate);
    return value && !isValid ? 'badDetail' : undefined;
  },
};

export const hasChoices = (changes: object): boolean =>
  Object.keys(changes).some((name) => Object.hasOwn(SETTERS, name));

/** Sets all of them, or none if there are errors to return. */
export function applyChoices(call: Call, basket: Basket, changes: Record<string, unknown>): Feedback[] {
  const draft = { ...basket };
  const errors = Object.entries(SETTERS).flatMap(([name, set]) => {
    const objection = changes[name] === undefined ? undefined : set(call, draft, changes[name]);
    return objection ? { ...reason(objection, call.locale), paths: [`$.${name}`] } : [];
  });
  if (errors.length) return errors;
  const { shipTo, ...rest } = draft;
  Object.assign(basket, rest, changes.commonShipToAddress !== undefined && { shipTo });
  return [];
}
