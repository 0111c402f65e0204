import { type Address, parseAddress, type WireAddress } from '../address/address.js';
import type { Basket, WireBasket } from '../basket/basket.js';
import type { Envelope } from '../http/feedback.js';
import { isTrue, toList, type WireBoolean, type WireList } from '../util/wire.js';
import { redirectOf, type WirePaymentMethod } from './payment-method.js';

/** What a read must include beyond the basket's own content. */
export const PURCHASE_INCLUDES = [
  'invoiceToAddress',
  'commonShippingMethod',
  'payments',
  'payments_paymentMethod',
  'payments_paymentInstrument',
];

export interface Payment {
  id: string;
  methodId: string;
  name: string;
  instrumentId?: string;
  /** Masked, such as `****4321`. */
  account?: string;
  /** The shopper has yet to confirm it at the provider, before the order can be made. */
  needsProvider: boolean;
}

/** The optional texts that go with an order. */
export interface OrderDetails {
  reference?: string;
  message?: string;
  /** Such as `2031-05-14`. */
  deliveryDate?: string;
  costCenter?: string;
  /** Of a guest who buys for a company. */
  taxId?: string;
}

/** A basket or an order, with who gets it, how, and how it is paid. */
export interface Purchase extends Basket, OrderDetails {
  invoiceAddress?: Address;
  shippingAddress?: Address;
  shippingMethodName?: string;
  payment?: Payment;
  /** Set if the order needs approval. It has the names of those who can give it. */
  approvers?: string[];
  /** ICM's shipments. */
  bucketIds: string[];
  /** The lines that lack `deliveryDate`, as those added later do. */
  undatedLineIds: string[];
}

type Approvers = { approvers?: WireList<{ firstName?: string; lastName?: string; email?: string }> };
type ById<Wire> = Partial<Record<string, Wire>>;

type WirePurchase = Envelope<
  {
    invoiceToAddress?: string;
    commonShipToAddress?: string;
    buckets?: WireList<string>;
    payments?: WireList<string>;
    attributes?: WireList<{ name: string; value?: string }>;
    customerOrderID?: string;
    externalOrderReference?: string;
    messageToMerchant?: string;
    approval?: { approvalRequired?: WireBoolean; customerApproval?: Approvers; costCenterApproval?: Approvers };
  },
  {
    invoiceToAddress?: ById<WireAddress>;
    commonShipToAddress?: ById<WireAddress>;
    commonShippingMethod?: ById<{ name?: string }>;
    lineItems?: ById<{ desiredDelivery?: string }>;
    payments?: ById<{ paymentMethod?: string; paymentInstrument?: string; redirectRequired?: WireBoolean }>;
    payments_paymentMethod?: ById<WirePaymentMethod>;
    payments_paymentInstrument?: ById<{ accountIdentifier?: string }>;
  }
>;

function parsePayment({ data, included }: WirePurchase): Payment | undefined {
  const payments = toList(data?.payments).map((id) => {
    const { paymentMethod: methodId = '', paymentInstrument, redirectRequired } = included?.payments?.[id] ?? {};
    const method = included?.payments_paymentMethod?.[methodId];
    const payment: Payment = {
      id,
      methodId,
      name: method?.displayName || methodId,
      instrumentId: paymentInstrument,
      account: included?.payments_paymentInstrument?.[paymentInstrument ?? '']?.accountIdentifier || undefined,
      needsProvider: isTrue(redirectRequired) && redirectOf(method ?? {}) !== 'after',
    };
    return toList(method?.capabilities).includes('LimitedTender') ? [] : payment;
  });
  return payments.flat()[0];
}

export function parsePurchase(basket: Basket, wire: WireBasket): Purchase {
  const { data = {}, included = {} } = wire as WirePurchase;
  const addressOf = (role: 'invoiceToAddress' | 'commonShipToAddress'): Address | undefined => {
    const urn = data[role];
    const address = urn && (included.invoiceToAddress?.[urn] ?? included.commonShipToAddress?.[urn]);
    return address ? parseAddress({ urn, ...address }) : undefined;
  };
  const attribute = (name: string): string | undefined =>
    toList(data.attributes).find((each) => each.name === name)?.value || undefined;
  const dateOf = (lineId: string): string | undefined => included.lineItems?.[lineId]?.desiredDelivery?.slice(0, 10);
  const deliveryDate = attribute('desiredDeliveryDate')?.slice(0, 10);
  const { approvalRequired, customerApproval, costCenterApproval } = data.approval ?? {};
  const approvers = [...toList(customerApproval?.approvers), ...toList(costCenterApproval?.approvers)].map(
    ({ firstName = '', lastName = '', email = '' }) => `${firstName} ${lastName}`.trim() || email,
  );
  return {
    ...basket,
    invoiceAddress: addressOf('invoiceToAddress'),
    shippingAddress: addressOf('commonShipToAddress'),
    shippingMethodName: included.commonShippingMethod?.[basket.shippingMethod ?? '']?.name ?? basket.shippingMethod,
    payment: parsePayment(wire as WirePurchase),
    approvers: isTrue(approvalRequired) ? [...new Set(approvers)].filter(Boolean) : undefined,
    bucketIds: toList(data.buckets),
    undatedLineIds: basket.lines
      .filter(({ id, isGift }) => deliveryDate && !isGift && dateOf(id) !== deliveryDate)
      .map(({ id }) => id),
    reference: data.customerOrderID || data.externalOrderReference || undefined,
    message: data.messageToMerchant || undefined,
    deliveryDate,
    taxId: attribute('taxationID'),
  };
}
