import { IcmError } from '../errors.js';
import { type Envelope, messagesOf } from '../http/feedback.js';
import type { IcmRequest } from '../http/request.js';
import type { TaxMode } from '../money.js';
import type { Shop } from '../shop.js';
import { toList } from '../util/wire.js';
import {
  type Basket,
  type BasketItem,
  type BasketLine,
  countAfterAdd,
  parseBasket,
  type WireBasket,
  type WireLine,
} from './basket.js';
import { type CustomFields, toWireCustomFields } from './custom-fields.js';
import { type BasketOutcome, parseOutcome, parseValidation, type Validation, type WireValidation } from './outcome.js';

export const CONTENT = ['lineItems', 'lineItems_warranty', 'discounts', 'commonShipToAddress'];

/** ICM did not act, because the token or the basket has expired or belongs to someone else. */
export function isGone({ code, status, feedback }: IcmError): boolean {
  return (
    code === 'invalid-token' ||
    [401, 403, 404].includes(status!) ||
    feedback.some((error) => error.code === 'basket.not_found.error')
  );
}

export type Send = <Body>(request: IcmRequest) => Promise<Body>;

export interface LineChanges {
  quantity?: number;
  /** Another variation of the same master. */
  sku?: string;
  customFields?: CustomFields;
  /** A warranty's SKU, or `null` for none. */
  warranty?: string | null;
}

/** Has each read of a basket bring more, for the checkout. The basket itself goes into events, so that stays beside it. */
export interface BasketExtension {
  include: string[];
  note(basket: Basket, wire: WireBasket): void;
}

/** The calls of ICM's basket resource, for whoever `send` speaks for. It keeps no state. */
export class BasketApi {
  readonly #shop: Shop;
  readonly #sendAsOwner: Send;
  readonly #taxMode: TaxMode;
  readonly #extension?: BasketExtension;

  constructor(shop: Shop, send: Send, taxMode: TaxMode, extension?: BasketExtension) {
    this.#shop = shop;
    this.#sendAsOwner = send;
    this.#taxMode = taxMode;
    this.#extension = extension;
  }

  /** Resolves to nothing if there is no such basket. */
  async read(id = 'current'): Promise<Basket | undefined> {
    try {
      return await this.#sendForContent({ path: [id] });
    } catch (error) {
      if (error instanceof IcmError && isGone(error)) return undefined;
      throw error;
    }
  }

  async openIds(): Promise<string[]> {
    return toList((await this.send<Envelope<{ id: string }[]>>({ path: [] })).data).map(({ id }) => id);
  }

  async create(): Promise<Basket> {
    return parseBasket(await this.send<WireBasket>({ method: 'POST', path: [], body: {} }), this.#taxMode);
  }

  /** Has ICM price the basket anew, in the shop's current currency. */
  recalculate({ id }: Basket): Promise<Basket> {
    return this.#sendForContent({ method: 'PATCH', path: [id], body: { calculated: true } });
  }

  /** @param onAdded Hears what the basket will count now, where ICM's answer tells. */
  async addItems(basket: Basket, items: BasketItem[], onAdded?: (count?: number) => void): Promise<BasketOutcome> {
    const { id, shippingMethod } = basket;
    const { hasMultipleShipments } = await this.#shop.configure();
    const body = items.map(({ sku, quantity, unit, customFields, warranty }) => ({
      product: sku,
      warranty,
      quantity: { value: quantity, unit },
      shippingMethod: hasMultipleShipments ? shippingMethod : undefined,
      customFields: toWireCustomFields(customFields),
    }));
    const answer = await this.send<Envelope<WireLine[]>>({ method: 'POST', path: [id, 'items'], body });
    onAdded?.(countAfterAdd(basket, toList(answer.data)));
    const outcome = parseOutcome(answer, items);
    if (!outcome.refusals.length || toList(answer.data).length) return outcome;
    throw new IcmError('refused', `ICM refused the items. ${messagesOf(outcome.refusals).join(' ')}`, {
      feedback: outcome.refusals,
    });
  }

  changeLine(
    { id }: Basket,
    line: BasketLine,
    { quantity, sku, customFields, warranty }: LineChanges,
  ): Promise<BasketOutcome> {
    if (quantity === 0)
      return this.#sendForOutcome({
        method: 'DELETE',
        path: [id, line.quoteId ? 'quotes' : 'items', line.quoteId ?? line.id],
      });
    const body = {
      product: sku,
      warranty,
      quantity: quantity && { value: quantity, unit: line.unit },
      customFields: toWireCustomFields(customFields),
    };
    return this.#sendForOutcome({ method: 'PATCH', path: [id, 'items', line.id], body });
  }

  setCustomFields({ id }: Basket, fields: CustomFields): Promise<BasketOutcome> {
    return this.#sendForOutcome({ method: 'PATCH', path: [id], body: { customFields: toWireCustomFields(fields) } });
  }

  addCode({ id }: Basket, code: string): Promise<BasketOutcome> {
    return this.#sendForOutcome({ method: 'POST', path: [id, 'promotioncodes'], body: { code } });
  }

  removeCode({ id }: Basket, code: string): Promise<BasketOutcome> {
    return this.#sendForOutcome({ method: 'DELETE', path: [id, 'promotioncodes', code] });
  }

  merge(target: Basket, source: Basket, sourceToken: string): Promise<BasketOutcome> {
    const body = { sourceBasket: source.id, sourceAuthenticationToken: sourceToken };
    return this.#sendForOutcome({ method: 'POST', path: [target.id, 'merges'], body, secrets: [sourceToken] });
  }

  /** By default it leaves addresses, shipping and payment to the checkout. */
  async validate(
    { id }: Basket,
    scopes = ['Products', 'Value', 'Promotion'],
    adjustmentsAllowed = true,
  ): Promise<Validation> {
    const body = { adjustmentsAllowed, scopes };
    return parseValidation(
      (await this.send<Envelope<WireValidation>>({ method: 'POST', path: [id, 'validations'], body })).data,
    );
  }

  async #sendForOutcome(request: IcmRequest): Promise<BasketOutcome> {
    return parseOutcome(await this.send(request));
  }

  async #sendForContent(request: IcmRequest): Promise<Basket> {
    const include = [...CONTENT, ...(this.#extension?.include ?? [])].join();
    const wire = await this.send<WireBasket>({ ...request, query: { include } });
    const basket = parseBasket(wire, this.#taxMode);
    this.#extension?.note(basket, wire);
    return basket;
  }

  /** @param request Its path starts below `baskets`. */
  async send<Body>(request: IcmRequest): Promise<Body> {
    const { locale, currency } = await this.#shop.configure();
    return this.#sendAsOwner<Body>({ ...request, path: ['baskets', ...request.path], api: 'basket', locale, currency });
  }
}

/** The basket calls under a token that is not, or not yet, the session's. */
export const basketApiFor = (shop: Shop, token: string): BasketApi =>
  new BasketApi(
    shop,
    async <Body>(request: IcmRequest) => (await shop.client.send<Body>({ ...request, token })).body,
    'gross',
  );
