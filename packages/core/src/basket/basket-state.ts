import { type IcmError, toIcmError } from '../errors.js';
import type { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { limit } from '../util/limit.js';
import { Observable } from '../util/observable.js';
import type { LoadStatus } from '../util/tracked.js';
import { BasketApi, type BasketExtension } from './basket-api.js';
import type { Basket } from './basket.js';
import { mergePendingBasket, settleMergeAttempt } from './merge.js';
import type { BasketNotice } from './outcome.js';
import { hasTakenOver, reunite } from './reunite.js';

export interface BasketChange {
  reason:
    | 'load'
    | 'merge'
    | 'add'
    | 'quantity'
    | 'remove'
    | 'variation'
    | 'warranty'
    | 'custom-fields'
    | 'code'
    | 'validation'
    | 'checkout';
  /** Whatever the caller passed to name itself, such as an element. */
  origin?: unknown;
}

/** The cost centre that the shopper chose last, and what became of that. */
export interface CostCenterChoice {
  id: string;
  basketId: string;
  status: 'saving' | 'saved' | 'failed';
  error?: IcmError;
}

/**
 * The basket as last read, for whoever is shopping now. Subscribers get a `BasketChange` when the content differs, and
 * nothing when only the status does.
 */
export class BasketState extends Observable<BasketChange | undefined> {
  readonly shop: Shop;
  readonly session: Session;
  /** What ICM said of the last add, merge or validation. */
  notices: BasketNotice[] = [];
  /** The shopper tried to change a basket that ICM had dropped meanwhile. */
  hasExpired = false;
  extension?: BasketExtension;
  protected readonly inTurn = limit(1);
  #basket?: Basket;
  #status: LoadStatus;
  #error?: IcmError;
  #mergeError?: IcmError;
  #queuedRefresh?: Promise<void>;
  /** What subscribers last heard of, as text. */
  #announced?: string;
  #tokenChanges = 0;
  /** No read has begun since `refresh` was last called. */
  #isRefreshDue = false;
  #costCenterChoice?: CostCenterChoice;
  #countAhead?: number;

  constructor(shop: Shop, session: Session) {
    super();
    this.shop = shop;
    this.session = session;
    this.#status = this.#initialStatus;
    session.subscribe((change) => {
      if (change !== 'status') this.#tokenChanges++;
      if (change === 'visitor') this.forgetVisitor();
    });
  }

  /** Missing until the first add, and while `status` is not `ready`. */
  get basket(): Basket | undefined {
    return this.#basket;
  }

  get status(): LoadStatus {
    return this.#status;
  }

  /**
   * The number of items, where it is known before the basket is: from the page before, or from ICM's answer to an add.
   * The read that is under way ends it.
   */
  get countAhead(): number | undefined {
    return this.#countAhead;
  }

  /** Why the last read failed. */
  get error(): IcmError | undefined {
    return this.#error;
  }

  /** Why the basket from before the sign-in has not joined this one yet. Each `refresh` tries again. */
  get mergeError(): IcmError | undefined {
    return this.#mergeError;
  }

  /** Missing once there is another basket. */
  get costCenterChoice(): CostCenterChoice | undefined {
    const choice = this.#costCenterChoice;
    return !this.#basket || this.#basket.id === choice?.basketId ? choice : undefined;
  }

  noteCostCenter(choice: CostCenterChoice | undefined): void {
    this.#costCenterChoice = choice;
    this.notify(undefined);
  }

  /** Reads the basket, if there is a token. Never rejects: see `error`. */
  refresh(): Promise<void> {
    this.#isRefreshDue = true;
    return (this.#queuedRefresh ??= this.inTurn(async () => {
      await this.session.ready;
      this.#queuedRefresh = undefined;
      if (this.#status === 'loading' && !this.#isMergePending && this.#isTokensOwn)
        this.expectCount(this.session.credentials.recall()?.count);
      const hadMerge = this.#isMergePending;
      const hasMerged = hadMerge && (await this.session.lock('basket', () => this.mergeIfPending()));
      if (this.#isRefreshDue || this.#status !== 'ready' || hadMerge)
        await this.read({ reason: hasMerged ? 'merge' : 'load' }, true);
      if (this.basket && hasTakenOver(this.session, this.basket)) await this.#reunite(this.basket);
    }));
  }

  protected expectCount(count: number | undefined): void {
    if (count === this.#countAhead) return;
    this.#countAhead = count;
    if (count !== undefined) this.#rememberCount(count);
    this.notify(undefined);
  }

  /** Called at once on a sign-in or sign-out, before anything else can be shown. */
  protected forgetVisitor(): void {
    this.#basket = this.#error = this.#mergeError = this.#costCenterChoice = this.#countAhead = undefined;
    this.notices = [];
    this.hasExpired = false;
    this.#status = this.#initialStatus;
    this.#announce({ reason: 'load' });
  }

  /** The basket calls for the present visitor. They fail rather than go out for a later one. */
  protected async connect(): Promise<BasketApi> {
    const identity = await this.session.identify();
    const { epoch, credentials, closedBy } = this.session;
    if (closedBy) throw closedBy;
    const { taxModes } = await this.shop.configure();
    const audience = !identity ? 'anonymous' : identity.customer.isBusiness ? 'business' : 'private';
    return new BasketApi(
      this.shop,
      (request) => credentials.send(request, () => epoch === this.session.epoch),
      taxModes[audience],
      this.extension,
    );
  }

  /** The caller holds the basket lock. Resolves to whether a merge has ended. */
  protected async mergeIfPending(): Promise<boolean> {
    this.#mergeError = undefined;
    if (!this.#isMergePending) return false;
    // Only now: the look at the token may itself have brought news of the sign-in.
    const { epoch } = this.session;
    try {
      const notices = await mergePendingBasket(this.session, await this.connect());
      if (epoch === this.session.epoch) this.notices = notices;
    } catch (error) {
      if (epoch === this.session.epoch) this.#mergeError = toIcmError(error);
    }
    return !this.#isMergePending;
  }

  /** The caller holds the basket lock, and is about to change quantities. */
  protected async settleMerge(): Promise<void> {
    if (this.#isMergePending) await settleMergeAttempt(this.session, await this.connect());
  }

  /** @param lacksLock Whether the caller does not hold the basket lock. */
  protected async read(change: BasketChange, lacksLock?: boolean): Promise<void> {
    const tokenChanges = this.#tokenChanges;
    this.#isRefreshDue = false;
    let basket: Basket | undefined;
    let error: IcmError | undefined;
    try {
      await this.session.ready;
      if (this.session.credentials.sync() || this.session.closedBy)
        basket = await this.#readPriced(await this.connect(), lacksLock);
    } catch (thrown) {
      // What we hold may be out of date, and no total is better than a wrong one.
      error = toIcmError(thrown);
    }
    this.session.credentials.sync();
    // The answer may be for someone who has left.
    if (tokenChanges !== this.#tokenChanges) return this.read(change, lacksLock);
    this.#basket = basket;
    this.#countAhead = undefined;
    if (!error) void this.session.taxAddress.update(basket?.shipToAddress);
    this.hasExpired &&= !basket;
    this.#error = error;
    // "Your cart is empty" would be wrong while its items are on their way over.
    const awaitsMerge = this.#isMergePending && !this.#mergeError && !basket?.lines.length;
    this.#status = error ? 'failed' : awaitsMerge ? 'loading' : 'ready';
    if (this.#status === 'ready') this.#rememberCount(basket?.count ?? 0);
    if (!this.#isMergePending) this.#mergeError = undefined;
    this.#announce(change);
  }

  async #reunite(current: Basket): Promise<void> {
    const { session } = this;
    const { epoch } = session;
    const error = await this.connect()
      .then((api) => session.lock('basket', () => reunite(session, api, current)))
      .catch(toIcmError);
    await this.read({ reason: 'merge' }, true);
    if (!error || epoch !== session.epoch) return;
    this.#mergeError = error;
    this.notify(undefined);
  }

  #announce(change: BasketChange): void {
    const text = JSON.stringify(this.#basket);
    const isNews = this.#status === 'ready' && text !== this.#announced;
    if (isNews) this.#announced = text;
    this.notify(isNews ? change : undefined);
  }

  /** Punchout visits in several tabs share a token, and each has its own basket. */
  get #isTokensOwn(): boolean {
    return !this.session.fixedBasketId && !this.session.closedBy;
  }

  #rememberCount(count: number): void {
    const { credentials } = this.session;
    // A guest who has added nothing has done nothing that is worth storing.
    if (this.#isTokensOwn && (count || credentials.recall())) credentials.remember({ count });
  }

  get #initialStatus(): LoadStatus {
    return this.session.credentials.sync() ? 'loading' : 'ready';
  }

  get #isMergePending(): boolean {
    const { credentials, tokens, fixedBasketId } = this.session;
    return Boolean(credentials.sync()?.isCustomer && !fixedBasketId && tokens.readRecord().pendingMerge);
  }

  async #readPriced(api: BasketApi, lacksLock?: boolean): Promise<Basket | undefined> {
    const basket = await api.read(this.session.fixedBasketId);
    const currency = this.shop.configuration?.currency;
    const isOtherCurrency = currency && basket?.currency && basket.currency !== currency;
    if (!basket?.lines.length || (basket.totals && !isOtherCurrency)) return basket;
    // Another tab may be ordering it just now, in the currency that its shopper has seen.
    if (isOtherCurrency && lacksLock) return this.session.lock('basket', () => this.#readPriced(api));
    return api.recalculate(basket).catch(() => basket);
  }
}
