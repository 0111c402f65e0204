import type { Basket } from '../basket/basket.js';
import type { Envelope } from '../http/feedback.js';
import { type Money, parseMoney, type TaxMode, type WireTaxedMoney } from '../money.js';
import { isTrue, toList, type WireBoolean, type WireList } from '../util/wire.js';
import { parseParameter, type PaymentParameter, type WireParameter } from './payment-parameter.js';

export interface PaymentInstrument {
  id: string;
  /** Masked, such as `****4321`. */
  label: string;
  /** It belongs to the customer, and not just to this basket. */
  isSaved: boolean;
}

export interface PaymentMethod {
  id: string;
  /** The connector, which several methods may share. */
  serviceId?: string;
  name: string;
  /** May hold HTML. */
  description?: string;
  /** `adapter`: it needs its provider's script. `none`: it pays only a part, or stands in for the whole checkout. */
  support: 'built-in' | 'adapter' | 'none';
  /** Whether the shopper visits the provider before the order is made, or after. */
  redirect?: 'before' | 'after';
  isDefault: boolean;
  isRestricted: boolean;
  /** Why it cannot be used for this basket. */
  restrictions: string[];
  /** In the basket's tax mode. Missing where it is free, or waived. */
  cost?: Money;
  parameters: PaymentParameter[];
  /** Details that were entered before. */
  instruments: PaymentInstrument[];
  /** What ICM gives for setting up the provider's script. */
  setup: Record<string, unknown>;
}

export interface WirePaymentMethod {
  id: string;
  serviceID?: string;
  displayName?: string;
  description?: string;
  default?: WireBoolean;
  restricted?: WireBoolean;
  restrictions?: WireList<{ message?: string }>;
  capabilities?: WireList<string>;
  paymentCosts?: WireTaxedMoney;
  paymentCostsThreshold?: WireTaxedMoney;
  parameterDefinitions?: WireList<WireParameter>;
  paymentInstruments?: WireList<string>;
  hostedPaymentPageParameters?: WireList<{ name: string; value?: unknown }>;
}

export type WirePaymentMethods = Envelope<
  WireList<WirePaymentMethod>,
  { paymentInstruments?: Partial<Record<string, { urn?: string; accountIdentifier?: string }>> }
>;

export function redirectOf({ capabilities }: Pick<WirePaymentMethod, 'capabilities'>): PaymentMethod['redirect'] {
  if (toList(capabilities).includes('RedirectBeforeCheckout')) return 'before';
  return toList(capabilities).includes('RedirectAfterCheckout') ? 'after' : undefined;
}

function supportOf(wire: WirePaymentMethod): PaymentMethod['support'] {
  const can = (pattern: RegExp): boolean => toList(wire.capabilities).some((capability) => pattern.test(capability));
  if (can(/^(LimitedTender|FastCheckout)$/)) return 'none';
  const hasHidden = toList(wire.parameterDefinitions).some(({ hidden }) => isTrue(hidden));
  return hasHidden || can(/^Paypal/) || toList(wire.hostedPaymentPageParameters).length ? 'adapter' : 'built-in';
}

/** @param priceType Whether the shop keeps its prices, and so its thresholds, gross or net. */
function costOf(wire: WirePaymentMethod, { taxMode, totals }: Basket, priceType: TaxMode): Money | undefined {
  const cost = parseMoney(wire.paymentCosts?.[taxMode]);
  const threshold = parseMoney(wire.paymentCostsThreshold?.[priceType]);
  const total = (totals?.payable?.value ?? 0) - (priceType === 'net' ? (totals?.tax?.value ?? 0) : 0);
  const isWaived = threshold?.value && total - (totals?.paymentCosts?.value ?? 0) >= threshold.value;
  return cost?.value && !isWaived ? cost : undefined;
}

export function parsePaymentMethods(
  { data, included }: WirePaymentMethods,
  basket: Basket,
  priceType: TaxMode,
): PaymentMethod[] {
  return toList(data).map((wire) => ({
    id: wire.id,
    serviceId: wire.serviceID,
    name: wire.displayName || wire.id,
    description: wire.description || undefined,
    support: supportOf(wire),
    redirect: redirectOf(wire),
    isDefault: isTrue(wire.default),
    isRestricted: isTrue(wire.restricted),
    restrictions: toList(wire.restrictions).flatMap(({ message }) => message ?? []),
    cost: costOf(wire, basket, priceType),
    parameters: toList(wire.parameterDefinitions).map(parseParameter),
    // A method without parameters has one with its own id, which is nothing to choose.
    instruments: toList(wire.paymentInstruments)
      .filter((id) => id !== wire.id)
      .map((id) => {
        const { accountIdentifier, urn = '' } = included?.paymentInstruments?.[id] ?? {};
        return { id, label: accountIdentifier || wire.displayName || id, isSaved: /user|customer/.test(urn) };
      }),
    setup: Object.fromEntries(toList(wire.hostedPaymentPageParameters).map(({ name, value }) => [name, value])),
  }));
}
