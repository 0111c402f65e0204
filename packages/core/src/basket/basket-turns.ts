import { IcmError, toIcmError } from '../errors.js';
import { requestGrant } from '../session/grant.js';
import { type BasketApi, basketApiFor } from './basket-api.js';
import { BasketState } from './basket-state.js';
import type { Basket } from './basket.js';
import type { BasketOutcome } from './outcome.js';
import { noteCreated } from './reunite.js';
import type { Write } from './waiting-writes.js';

interface OpenBasket {
  api: BasketApi;
  basket: Basket;
  /** False if it could not be read just now, and is as it was last seen. */
  isCurrent: boolean;
  /** The guest token that was stored for it just now. */
  firstToken?: string;
}

/** A read at the start of a turn. */
export interface Look {
  /** The basket as it was last seen before. */
  known?: Basket;
  epoch: number;
  token?: string;
}

/** What a task may do while it is its turn. */
export interface BasketTurn {
  api: BasketApi;
  /** Brings `basket` up to date. Never rejects: see `error`. */
  read(): Promise<void>;
}

/** Runs the basket's changes one after another, across tabs too, and finds or makes the basket for each. */
export abstract class BasketTurns extends BasketState {
  #changesUnderWay = 0;
  #failures = 0;
  /** For the running change, if a customer asked for it: their visit. */
  #customersEpoch?: number;

  /** Whether a change is waiting or on its way to ICM. */
  get isChanging(): boolean {
    return this.#changesUnderWay > 0;
  }

  /** Resolves when all changes asked for so far have ended: to false if any of them failed. */
  whenIdle(): Promise<boolean> {
    const failures = this.#failures;
    return this.inTurn(() => Promise.resolve(failures === this.#failures));
  }

  /** Runs a task in turn with the basket's changes, across tabs too. */
  takeTurn<T>(task: (turn: BasketTurn) => Promise<T>, origin?: unknown): Promise<T> {
    return this.change(async () => {
      const read = (): Promise<void> => this.read({ reason: 'checkout', origin });
      if (await this.mergeIfPending()) await this.read({ reason: 'merge' });
      const api = await this.connect();
      this.#throwIfCustomerLeft();
      return task({ api, read });
    }, false);
  }

  /** Drops what the last change has said. */
  protected abstract clearRemarks(): void;

  protected get asker(): { customersEpoch?: number } {
    return this.session.status === 'anonymous' ? {} : { customersEpoch: this.session.epoch };
  }

  protected change<T>(task: () => Promise<T>, startsAfresh = true, { customersEpoch } = this.asker): Promise<T> {
    this.#changesUnderWay++;
    return this.inTurn(async () => {
      try {
        // An identity provider may need the lock to get ready.
        await this.session.ready;
        this.#customersEpoch = customersEpoch;
        if (startsAfresh) this.clearRemarks();
        return await this.session.lock('basket', task);
      } catch (error) {
        this.#failures++;
        throw toIcmError(error);
      } finally {
        this.#changesUnderWay--;
      }
    });
  }

  /** What a customer asked for must not land in the basket of whoever comes after them. */
  #throwIfCustomerLeft(): void {
    this.session.credentials.sync();
    if ((this.#customersEpoch ?? this.session.epoch) === this.session.epoch) return;
    throw new IcmError('invalid-token', 'The customer’s session ended before the change could be made.');
  }

  /** Reads first: other tabs change the basket too, and a lost answer is judged against what it held before. */
  protected async look(): Promise<Look> {
    await this.mergeIfPending();
    await this.settleMerge();
    const known = this.basket;
    const { epoch, credentials } = this.session;
    await this.read({ reason: 'load' });
    return { known, epoch, token: credentials.sync()?.token };
  }

  /** @param earlier From this turn. It serves unless the token has changed since. */
  protected async open(earlier?: Look): Promise<OpenBasket> {
    const { credentials } = this.session;
    const { known, epoch } = earlier && earlier.token === credentials.sync()?.token ? earlier : await this.look();
    this.#throwIfCustomerLeft();
    const basket = this.basket ?? (this.error && epoch === this.session.epoch ? known : undefined);
    const isCurrent = !this.error;
    // Without a sure read, creating a basket could hide the one that the shopper has.
    if (!basket && this.error) throw this.error;
    if (!basket && this.session.fixedBasketId)
      throw new IcmError('invalid-token', 'The visit’s basket is closed. Start a new visit.');
    if (!credentials.sync()) return this.#openFirst();
    const api = await this.connect();
    this.#throwIfCustomerLeft();
    if (basket) return { api, basket, isCurrent };
    credentials.markAsShopping();
    const created = await api.create();
    noteCreated(this.session, created);
    return { api, basket: created, isCurrent };
  }

  /**
   * Two tabs that share no lock may each store a first token at the same moment. What the loser has written to its
   * basket is out of the shopper's reach, so it fails as it would for a basket that is gone.
   */
  protected async writeTo({ api, basket, firstToken }: OpenBasket, write: Write): Promise<BasketOutcome> {
    const outcome = await write(api, basket);
    const held = firstToken && this.session.credentials.sync();
    if (!held || held.isCustomer || held.token === firstToken) return outcome;
    // A renewed token is another one too, but keeps its basket.
    const current = await api.read().catch(() => undefined);
    if (!current || current.id === basket.id) return outcome;
    throw new IcmError('refused', 'Another tab has started a basket at the same moment.', { status: 404 });
  }

  /** The token is stored only once it has a basket, so that no tab, whatever its origin, sees it without one. */
  async #openFirst(): Promise<OpenBasket> {
    const { credentials } = this.session;
    const grant = await requestGrant(this.shop, { grant_type: 'anonymous' });
    const basket = await basketApiFor(this.shop, grant.accessToken).create();
    // A tab that shares no lock with this one was quicker.
    if (credentials.sync()) return this.open();
    credentials.adopt(grant, true);
    return { api: await this.connect(), basket, isCurrent: true, firstToken: grant.accessToken };
  }
}
