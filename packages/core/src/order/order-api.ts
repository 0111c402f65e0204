import { CONTENT } from '../basket/basket-api.js';
import { callsOf, sendAsVisitor } from '../account/customer-calls.js';
import type { Send } from '../basket/basket-api.js';
import { PURCHASE_INCLUDES } from '../checkout/purchase.js';
import type { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { TaxMode } from '../money.js';
import type { Session } from '../session/session.js';
import { toNumber } from '../util/wire.js';
import {
  type Order,
  type OrderProgress,
  parseOrder,
  parseOrders,
  parseProgress,
  type WireOrder,
  type WireOrders,
} from './order.js';

const WHOLE = { include: [...CONTENT, ...PURCHASE_INCLUDES].join() };

/** The calls of ICM's orders and requisitions, for one visitor. It keeps no state. */
export class OrderApi {
  readonly #session: Session;
  readonly #send: Send;
  readonly #taxMode: TaxMode;

  private constructor(session: Session, taxMode: TaxMode) {
    this.#session = session;
    this.#send = sendAsVisitor(session);
    this.#taxMode = taxMode;
  }

  static async connect(session: Session): Promise<OrderApi> {
    const { taxModes } = await session.shop.configure();
    const { customer } = (await session.identify()) ?? {};
    return new OrderApi(session, taxModes[!customer ? 'anonymous' : customer.isBusiness ? 'business' : 'private']);
  }

  create(basket: string): Promise<OrderProgress> {
    return this.#sendForOrder({ method: 'POST', path: [], body: { basket, termsAndConditionsAccepted: true } });
  }

  /** @param redirect The addresses to return to, or the provider's answer. */
  continue(id: string, redirect: object): Promise<OrderProgress> {
    return this.#sendForOrder({
      method: 'PATCH',
      path: [id],
      body: { orderCreation: { status: 'CONTINUE', redirect } },
    });
  }

  /** Resolves to nothing for one that was rolled back and is gone. */
  read(id: string): Promise<OrderProgress | undefined> {
    return this.#sendForOrder({ path: [id] }).catch((error: IcmError) =>
      error.status === 410 ? undefined : Promise.reject(error),
    );
  }

  /** Newest first. Only newer servers give the total. */
  async list(limit: number, query: Record<string, string> = {}): Promise<{ orders: Order[]; total?: number }> {
    // Servers before Order API 1.4 know only the second name, and no offset.
    const limits = { limit: `${limit}`, 'page[limit]': `${limit}` };
    const wire = await this.#send<WireOrders>({ path: ['orders'], api: 'order', query: { ...query, ...limits } });
    return { orders: parseOrders(wire, this.#taxMode), total: toNumber(wire.info?.total) };
  }

  /** Resolves to nothing if the customer has no such requisition. */
  async readRequisition(id: string): Promise<Order | undefined> {
    if (!this.#session.customer?.isBusiness) return undefined;
    const { userPath } = await callsOf(this.#session);
    return this.#send<WireOrder>({ path: [...userPath, 'requisitions', id], query: WHOLE }).then(
      (wire): Order => ({ ...parseOrder(wire, this.#taxMode), stage: 'awaiting-approval' }),
      (error: IcmError) => (error.code === 'refused' ? undefined : Promise.reject(error)),
    );
  }

  async #sendForOrder(request: IcmRequest): Promise<OrderProgress> {
    const path = ['orders', ...request.path];
    return parseProgress(await this.#send<WireOrder>({ ...request, path, api: 'order', query: WHOLE }), this.#taxMode);
  }
}
