import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/client.js';
import type { Envelope } from '../http/feedback.js';
import type { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { toList } from '../util/wire.js';
import { type Basket, type BasketItem, type BasketLine, parseBasket, type WireBasket } from './basket.js';
import { type BasketOutcome, parseOutcome } from './outcome.js';

const WITH_LINES = { include: 'lineItems' };

/** ICM did not act, because the token or the basket has expired or belongs to someone else. */
export function isGone({ code, status, feedback }: IcmError): boolean {
  return (
    code === 'invalid-token' ||
    [401, 403, 404].includes(status!) ||
    feedback.some((error) => error.code === 'basket.not_found.error')
  );
}

/** The calls of ICM's basket resource. It keeps no state. */
export class BasketApi {
  readonly #shop: Shop;
  readonly #session: Session;

  constructor(shop: Shop, session: Session) {
    this.#shop = shop;
    this.#session = session;
  }

  /** Resolves to nothing if the shopper has no basket. */
  async current(): Promise<Basket | undefined> {
    try {
      return await this.#sendForBasket({ path: ['current'], query: WITH_LINES });
    } catch (error) {
      if (error instanceof IcmError && isGone(error)) return undefined;
      throw error;
    }
  }

  create(): Promise<Basket> {
    return this.#sendForBasket({ method: 'POST', path: [], body: {} });
  }

  /** Has ICM price the basket anew, in the shop's current currency. */
  recalculate({ id }: Basket): Promise<Basket> {
    return this.#sendForBasket({ method: 'PATCH', path: [id], query: WITH_LINES, body: { calculated: true } });
  }

  async addItems({ id }: Basket, items: BasketItem[]): Promise<BasketOutcome> {
    const body = items.map(({ sku, quantity, unit }) => ({ product: sku, quantity: { value: quantity, unit } }));
    const answer = await this.#send<Envelope<unknown[]>>({ method: 'POST', path: [id, 'items'], body });
    const outcome = parseOutcome(answer);
    if (outcome.refusals.length && !toList(answer.data).length) {
      throw new IcmError('refused', `ICM refused the items. ${outcome.notices.join(' ')}`, {
        feedback: outcome.refusals,
      });
    }
    return outcome;
  }

  async setQuantity({ id }: Basket, line: BasketLine, quantity: number): Promise<BasketOutcome> {
    const body = { quantity: { value: quantity, unit: line.unit } };
    return parseOutcome(await this.#send({ method: 'PATCH', path: [id, 'items', line.id], body }));
  }

  async removeLine({ id }: Basket, line: BasketLine): Promise<BasketOutcome> {
    return parseOutcome(await this.#send({ method: 'DELETE', path: [id, 'items', line.id] }));
  }

  async #sendForBasket(request: IcmRequest): Promise<Basket> {
    return parseBasket(await this.#send<WireBasket>(request), (await this.#shop.configure()).taxMode);
  }

  #send<Body>(request: IcmRequest): Promise<Body> {
    return this.#session.send<Body>({ ...request, path: ['baskets', ...request.path], api: 'basket' });
  }
}
