import { IcmError, toIcmError } from '../errors.js';
import { memoryTokenStore, type TokenStore } from '../session/api-token.js';
import { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { limit, type Limiter } from '../util/limit.js';
import { Observable } from '../util/observable.js';
import type { LoadStatus } from '../util/tracked.js';
import { BasketApi, isGone } from './basket-api.js';
import { type Basket, type BasketItem, type BasketLine, sumQuantities } from './basket.js';
import type { BasketOutcome } from './outcome.js';

export interface BasketChange {
  reason: 'load' | 'add' | 'quantity' | 'remove';
  /** Whatever the caller passed to name itself, such as an element. */
  origin?: unknown;
}

export interface BasketStoreOptions {
  /** By default the token lives in memory. */
  tokens?: TokenStore;
  /** Runs one task at a time. Stores that share a token must share this too, or each may start a basket. */
  inTurn?: Limiter;
}

const UNREMARKABLE: BasketOutcome = { isAdjusted: false, refusals: [], notices: [] };

/**
 * The shopper's basket. Changes run one after another, and each ends by reading the basket, since ICM returns no
 * totals for them. Subscribers get a `BasketChange` when the content differs, and nothing when only the status does.
 */
export class BasketStore extends Observable<BasketChange | undefined> {
  readonly shop: Shop;
  readonly #session: Session;
  readonly #api: BasketApi;
  readonly #inTurn: Limiter;
  readonly #wantedQuantities = new Map<string, number>();
  #basket?: Basket;
  #status: LoadStatus;
  #error?: IcmError;
  #changesUnderWay = 0;
  #queuedRefresh?: Promise<void>;

  constructor(shop: Shop, { tokens = memoryTokenStore(), inTurn = limit(1) }: BasketStoreOptions = {}) {
    super();
    this.shop = shop;
    this.#session = new Session(shop, tokens);
    this.#api = new BasketApi(shop, this.#session);
    this.#inTurn = inTurn;
    this.#status = this.#session.isStarted ? 'loading' : 'ready';
  }

  /** Missing until the first add, and while `status` is not `ready`. */
  get basket(): Basket | undefined {
    return this.#basket;
  }

  get status(): LoadStatus {
    return this.#status;
  }

  /** Why the last read failed. */
  get error(): IcmError | undefined {
    return this.#error;
  }

  /** Whether a change is waiting or on its way to ICM. */
  get isChanging(): boolean {
    return this.#changesUnderWay > 0;
  }

  /** Reads the basket, if there is a token. Never rejects: see `error`. */
  refresh(): Promise<void> {
    return (this.#queuedRefresh ??= this.#inTurn(async () => {
      // An idle queue runs this at once, before the assignment above.
      await Promise.resolve();
      this.#queuedRefresh = undefined;
      await this.#read({ reason: 'load' });
    }));
  }

  /**
   * The first add gets a token and creates the basket.
   * @throws {IcmError} `refused` with ICM's reasons, or `unconfirmed` if the answer was lost and the items are not there.
   */
  add(items: BasketItem[], origin?: unknown): Promise<BasketOutcome> {
    const change: BasketChange = { reason: 'add', origin };
    return this.#change(async () => {
      try {
        return await this.#addTo(await this.#openBasket(), items, change);
      } catch (error) {
        if (!isGone(toIcmError(error))) throw toIcmError(error);
        // ICM said that it did nothing, so a second try cannot add twice.
        if (toIcmError(error).status === 401) await this.#session.startAnonymous();
        return this.#addTo(await this.#openBasket(), items, change);
      }
    });
  }

  /** Of several calls for one line that wait their turn, only the last is sent. */
  setQuantity(lineId: string, quantity: number, origin?: unknown): Promise<BasketOutcome> {
    this.#wantedQuantities.set(lineId, quantity);
    return this.#change(async () => {
      const wanted = this.#wantedQuantities.get(lineId);
      if (wanted === undefined) return UNREMARKABLE;
      this.#wantedQuantities.delete(lineId);
      return this.#changeLine(
        lineId,
        { reason: wanted ? 'quantity' : 'remove', origin },
        (basket, line) => (wanted ? this.#api.setQuantity(basket, line, wanted) : this.#api.removeLine(basket, line)),
        (line) => (line?.quantity ?? 0) === wanted,
      );
    });
  }

  remove(lineId: string, origin?: unknown): Promise<BasketOutcome> {
    return this.setQuantity(lineId, 0, origin);
  }

  /** Resolves when all changes asked for so far have ended. */
  whenIdle(): Promise<void> {
    return this.#inTurn(() => Promise.resolve());
  }

  #change(task: () => Promise<BasketOutcome>): Promise<BasketOutcome> {
    this.#changesUnderWay++;
    return this.#inTurn(task).finally(() => this.#changesUnderWay--);
  }

  /** Reads first: other tabs change the basket too, and a lost answer is judged against what it held before. */
  async #openBasket(): Promise<Basket> {
    const known = this.#basket;
    await this.#read({ reason: 'load' });
    if (this.#error) {
      // Without a sure read, creating a basket could hide the one that the shopper has.
      if (known) return known;
      throw this.#error;
    }
    if (!this.#session.isStarted) await this.#session.startAnonymous();
    return this.#basket ?? this.#api.create();
  }

  async #addTo(basket: Basket, items: BasketItem[], change: BasketChange): Promise<BasketOutcome> {
    try {
      const outcome = await this.#api.addItems(basket, items);
      await this.#read(change);
      return outcome;
    } catch (error) {
      if (!toIcmError(error).transient) throw error;
      // The answer is lost, but ICM may have acted. Only the basket can tell; a resend could add twice.
      await this.#read(change);
      const held = (lines: BasketItem[] = []): number =>
        sumQuantities(lines.filter((line) => items.some(({ sku }) => sku === line.sku)));
      const gained = held(this.#basket?.lines) - held(basket.lines);
      if (gained > 0) return { ...UNREMARKABLE, isAdjusted: Math.abs(gained - held(items)) > 1e-6 };
      throw new IcmError('unconfirmed', `ICM did not confirm an add. ${toIcmError(error).message}`, { cause: error });
    }
  }

  async #changeLine(
    lineId: string,
    change: BasketChange,
    send: (basket: Basket, line: BasketLine) => Promise<BasketOutcome>,
    isDone: (line: BasketLine | undefined) => boolean,
  ): Promise<BasketOutcome> {
    const findLine = (): BasketLine | undefined => this.#basket?.lines.find(({ id }) => id === lineId);
    const line = findLine();
    try {
      if (!line) throw this.#error ?? new IcmError('refused', `The basket has no line ${JSON.stringify(lineId)}.`);
      const outcome = await send(this.#basket!, line);
      await this.#read(change);
      return { ...outcome, isAdjusted: !this.#error && !isDone(findLine()) };
    } catch (error) {
      await this.#read(change);
      if (this.#error || !isDone(findLine())) throw toIcmError(error);
      return UNREMARKABLE;
    }
  }

  async #read(change: BasketChange): Promise<void> {
    const before = JSON.stringify(this.#basket);
    try {
      this.#basket = this.#session.isStarted ? await this.#readPriced() : undefined;
      this.#error = undefined;
    } catch (error) {
      // What we hold may be out of date, and no total is better than a wrong one.
      this.#basket = undefined;
      this.#error = toIcmError(error);
    }
    this.#status = this.#error ? 'failed' : 'ready';
    this.notify(this.#error || before === JSON.stringify(this.#basket) ? undefined : change);
  }

  async #readPriced(): Promise<Basket | undefined> {
    const basket = await this.#api.current();
    const currency = this.shop.configuration?.currency;
    const isOtherCurrency = currency && basket?.currency && basket.currency !== currency;
    if (!basket?.lines.length || (basket.totals && !isOtherCurrency)) return basket;
    return this.#api.recalculate(basket).catch(() => basket);
  }
}
