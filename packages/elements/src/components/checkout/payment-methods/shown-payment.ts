import type { PaymentMethod } from '@icm-elements/core';
import { logOnce } from '../../../runtime/report.js';
import type { PaymentAdapter } from '../../../runtime/settings/config.js';
import type { OpenCheckout } from '../shared/checkout-section.js';
import type { PaymentDraft } from '../shared/drafts.js';

export function adapterFor({ id, serviceId = id, support }: PaymentMethod): PaymentAdapter | undefined {
  const adapters = new Map(Object.entries(globalThis.icmElementsConfig?.paymentAdapters ?? {}));
  return support === 'adapter' ? (adapters.get(id) ?? adapters.get(serviceId)) : undefined;
}

export function offeredMethods({ choices, purchase, page }: OpenCheckout): PaymentMethod[] {
  const offered = choices.paymentMethods.filter((method) => {
    // A token in memory would not survive the trip.
    if (method.redirect && page.isCookieRefused()) return false;
    const isArranged = method.id === purchase.payment?.methodId && !purchase.payment.needsProvider;
    return method.support === 'built-in' || adapterFor(method) || isArranged;
  });
  if (!offered.length && choices.paymentMethods.length)
    logOnce(
      'error',
      'The checkout can offer none of the shop’s payment methods. Run "icm-elements doctor" to see why.',
    );
  return offered;
}

/** One that costs nothing, so that choosing it leaves the total as it is shown. */
export function suggestedMethod(methods: PaymentMethod[]): PaymentMethod | undefined {
  const usable = methods.filter(({ isRestricted }) => !isRestricted);
  const free = usable.filter(({ cost }) => !cost);
  const isPlain = ({ parameters, support, redirect }: PaymentMethod): boolean =>
    !parameters.length && !redirect && support === 'built-in';
  return free.find(({ isDefault }) => isDefault) ?? free.find(isPlain) ?? (usable.length === 1 ? free[0] : undefined);
}

/** What the basket has, as a draft. Fields that the shopper has filled here stay open. */
export function heldPayment({ purchase: { payment }, drafts }: OpenCheckout): PaymentDraft | undefined {
  const typed = drafts.last('payment');
  if (!payment) return undefined;
  if (typed?.savedAs && typed.savedAs === payment.instrumentId) return typed;
  const { methodId, instrumentId } = payment;
  return {
    methodId,
    instrumentId: instrumentId === methodId ? undefined : instrumentId,
    values: {},
    savedAs: instrumentId,
  };
}

export const startDraft = ({ id, instruments }: PaymentMethod): PaymentDraft => ({
  methodId: id,
  instrumentId: instruments.at(-1)?.id,
  values: {},
});

export const hasDetails = (method: PaymentMethod): boolean => Boolean(method.parameters.length || adapterFor(method));
