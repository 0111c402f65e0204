import { type Address, type AddressInput, parseAddress, toWireAddress, type WireAddress } from '../address/address.js';
import type { BasketApi } from '../basket/basket-api.js';
import { isNotable } from '../basket/outcome.js';
import { IcmError } from '../errors.js';
import { type Envelope, messagesOf, parseFeedback } from '../http/feedback.js';
import type { IcmRequest } from '../http/request.js';
import type { TaxMode } from '../money.js';
import { type ProviderAnswer, type ReturnUrls, toWireAnswer } from '../order/provider-trip.js';
import { toList, type WireList } from '../util/wire.js';
import { parsePaymentMethods, type PaymentMethod, type WirePaymentMethods } from './payment-method.js';
import type { OrderDetails, Purchase } from './purchase.js';
import { parseShippingMethod, type ShippingMethod, type WireShippingMethod } from './shipping-method.js';

export type AddressRole = 'invoiceAddress' | 'shippingAddress';

const WIRE_ROLES = { invoiceAddress: 'invoiceToAddress', shippingAddress: 'commonShipToAddress' };
const OPEN_TENDER = ['payments', 'open-tender'];

/** The checkout's calls for one basket. It keeps no state. */
export class CheckoutApi {
  readonly #api: BasketApi;
  readonly #purchase: Purchase;

  constructor(api: BasketApi, purchase: Purchase) {
    this.#api = api;
    this.#purchase = purchase;
  }

  async addresses(): Promise<Address[]> {
    return (await this.list<WireAddress>({ path: ['eligible-addresses'] })).map(parseAddress);
  }

  async createAddress(input: AddressInput): Promise<Address> {
    const [created] = await this.list<WireAddress>({
      method: 'POST',
      path: ['addresses'],
      body: toWireAddress(input),
    });
    return parseAddress(created!);
  }

  async changeAddress(address: Address, input: AddressInput): Promise<void> {
    await this.#send({ method: 'PATCH', path: ['addresses', address.id], body: toWireAddress(input, address) });
  }

  /** The reference names an address by its URN, and the PWA by its id. */
  assignAddress({ urn, id }: Address, roles: AddressRole[]): Promise<void> {
    const bodyWith = (key: string): object => Object.fromEntries(roles.map((role) => [WIRE_ROLES[role], key]));
    return this.#patchEither(bodyWith(urn), bodyWith(id));
  }

  /** Only those of a single shipment come with costs and times. */
  async shippingMethods(): Promise<ShippingMethod[]> {
    const { bucketIds, taxMode } = this.#purchase;
    const path = [...(bucketIds.length === 1 ? ['buckets', bucketIds[0]!] : []), 'eligible-shipping-methods'];
    return (await this.list<WireShippingMethod>({ path })).map((wire) => parseShippingMethod(wire, taxMode));
  }

  setShippingMethod(id: string): Promise<void> {
    return this.#patch({ commonShippingMethod: id });
  }

  async paymentMethods(priceType: TaxMode): Promise<PaymentMethod[]> {
    const request = { path: ['eligible-payment-methods'], query: { include: 'paymentInstruments' } };
    return parsePaymentMethods(await this.#send<WirePaymentMethods>(request), this.#purchase, priceType);
  }

  /** With `redirect`, it resolves to the provider's address, if the payment has one. */
  async setPayment(paymentInstrument: string, redirect?: ReturnUrls): Promise<string | undefined> {
    const request: IcmRequest = { method: 'PUT', path: OPEN_TENDER, body: { paymentInstrument, redirect } };
    return (await this.list<{ redirect?: { redirectUrl?: string } }>(request))[0]?.redirect?.redirectUrl;
  }

  async removePayment(): Promise<void> {
    const { payment } = this.#purchase;
    if (payment) await this.#send({ method: 'DELETE', path: ['payments', payment.id], ignoresAnswer: true });
  }

  async passOnAnswer(answer: ProviderAnswer): Promise<void> {
    await this.#send({ method: 'PATCH', path: OPEN_TENDER, body: { redirect: toWireAnswer(answer) } });
  }

  /** An empty text clears it. */
  async setDetail(name: keyof OrderDetails, text: string): Promise<void> {
    const value = text || null;
    if (name === 'message') return this.#patch({ messageToMerchant: value });
    if (name === 'costCenter') return this.#patch({ costCenter: value });
    if (name === 'taxId') return this.#setAttribute('taxationID', text, this.#purchase.taxId);
    // Servers before Basket API 1.5 know only the second name.
    if (name === 'reference')
      return this.#patchEither(
        { customerOrderID: text, externalOrderReference: text },
        { externalOrderReference: text },
      );
    await this.dateLines(
      this.#purchase.lines.filter(({ isGift }) => !isGift).map(({ id }) => id),
      text,
    );
    await this.#setAttribute('desiredDeliveryDate', text, this.#purchase.deliveryDate);
  }

  async dateLines(lineIds: string[], desiredDelivery: string): Promise<void> {
    for (const id of lineIds) await this.#send({ method: 'PATCH', path: ['items', id], body: { desiredDelivery } });
  }

  async #setAttribute(name: string, value: string, held: string | undefined): Promise<void> {
    const body = { name, type: 'String', value };
    if (value && held) await this.#send({ method: 'PATCH', path: ['attributes', name], body });
    else if (value) await this.#send({ method: 'POST', path: ['attributes'], body });
    else if (held) await this.#send({ method: 'DELETE', path: ['attributes', name], ignoresAnswer: true });
  }

  async #patch(body: object): Promise<void> {
    // The reference knows no refusal here but a 200 with errors.
    const feedback = parseFeedback(
      (await this.#send<Envelope<unknown>>({ method: 'PATCH', path: [], body })).errors,
    ).filter(isNotable);
    if (feedback.length)
      throw new IcmError('refused', `ICM refused the choice. ${messagesOf(feedback).join(' ')}`, { feedback });
  }

  #patchEither(first: object, second: object): Promise<void> {
    return this.#patch(first).catch((error: IcmError) =>
      error.code === 'refused' ? this.#patch(second) : Promise.reject(error),
    );
  }

  /** Sends a request below the basket, and resolves to its data as a list. */
  async list<Wire>(request: IcmRequest): Promise<Wire[]> {
    return toList((await this.#send<Envelope<WireList<Wire>>>(request)).data);
  }

  #send<Body>(request: IcmRequest): Promise<Body> {
    return this.#api.send({ ...request, path: [this.#purchase.id, ...request.path] });
  }
}
