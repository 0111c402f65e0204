import { IcmError, toIcmError } from '../errors.js';
import { Session } from '../session/session.js';
import type { Shop } from '../shop.js';
import { within } from '../util/within.js';
import { type BasketApi, isGone, type LineChanges } from './basket-api.js';
import type { BasketChange } from './basket-state.js';
import { BasketTurns, type Look } from './basket-turns.js';
import { type Basket, type BasketItem, type BasketLine, heldIn, sumQuantities, toItem } from './basket.js';
import type { CustomFields } from './custom-fields.js';
import { type BasketOutcome, noticesIn, UNREMARKABLE, type Validation } from './outcome.js';
import { WaitingWrites, type Write } from './waiting-writes.js';

/** Items that take longer give up their turn, so that one slow product holds up no other change. */
const ITEMS_PATIENCE_MS = 1000;
/** After a quicker answer the basket follows at once, and count and total had better change together. */
const SLOW_ANSWER_MS = 60;

const holdsFields = (held: CustomFields | undefined, wanted: CustomFields = {}): boolean =>
  Object.entries(wanted).every(([name, value]) => (held?.[name] ?? '') === value);

/**
 * The shopper's basket, and the changes to it. Each ends by reading the basket, since ICM returns no totals for them,
 * and rejects with an `IcmError`.
 */
export class BasketStore extends BasketTurns {
  /** The line that the last change removed. Adding it undoes that. */
  removed?: BasketItem;
  readonly #wantedQuantities = new Map<string, number>();
  readonly #waiting = new WaitingWrites();

  /** @param session By default a new one, with its tokens in memory. */
  constructor(shop: Shop, session = new Session(shop)) {
    super(shop, session);
  }

  /**
   * The first add gets a token and creates the basket.
   * @param items As a promise, they are worked out beside the read that an add begins with. With none, nothing is sent.
   * @throws {IcmError} `refused` with ICM's reasons, or `unconfirmed` if the answer was lost and the items are not there.
   */
  add(items: BasketItem[] | Promise<BasketItem[]>, origin?: unknown): Promise<BasketOutcome> {
    const pending = Promise.resolve(items);
    pending.catch(() => {});
    const asker = this.asker;
    const write: Write = async (api, basket) => this.#sendItems(api, basket, await pending);
    return this.#waiting.during(write, this.session.epoch, async (once) => {
      const takeTurn = (): Promise<BasketOutcome | undefined> =>
        this.change(
          async () => {
            const look = await this.look();
            const known = await within(ITEMS_PATIENCE_MS, pending);
            return known && (known.length ? this.#add(once, known, { reason: 'add', origin }, look) : UNREMARKABLE);
          },
          true,
          asker,
        );
      return (await takeTurn()) ?? (await pending.then(takeTurn))!;
    });
  }

  /** Of several calls for one line that wait their turn, only the last is sent. 0 removes the line. */
  setQuantity(lineId: string, quantity: number, origin?: unknown): Promise<BasketOutcome> {
    this.#wantedQuantities.set(lineId, quantity);
    return this.change(() => {
      const wanted = this.#wantedQuantities.get(lineId);
      if (wanted === undefined) return Promise.resolve(UNREMARKABLE);
      this.#wantedQuantities.delete(lineId);
      return this.#changeLine(lineId, { quantity: wanted }, { reason: wanted ? 'quantity' : 'remove', origin });
    }, false);
  }

  remove(lineId: string, origin?: unknown): Promise<BasketOutcome> {
    return this.setQuantity(lineId, 0, origin);
  }

  /** Swaps a line's product for another variation of its master. */
  setVariation(lineId: string, sku: string, origin?: unknown): Promise<BasketOutcome> {
    return this.change(() => this.#changeLine(lineId, { sku }, { reason: 'variation', origin }));
  }

  /** `null` takes the line's warranty off. */
  setWarranty(lineId: string, warranty: string | null, origin?: unknown): Promise<BasketOutcome> {
    return this.change(() => this.#changeLine(lineId, { warranty }, { reason: 'warranty', origin }));
  }

  /** An empty value clears a field. */
  setLineFields(lineId: string, customFields: CustomFields, origin?: unknown): Promise<BasketOutcome> {
    return this.change(() => this.#changeLine(lineId, { customFields }, { reason: 'custom-fields', origin }));
  }

  /** Creates the basket if there is none yet. An empty value clears a field. */
  setFields(fields: CustomFields, origin?: unknown): Promise<BasketOutcome> {
    const write: Write = (api, basket) => api.setCustomFields(basket, fields);
    return this.changeBasket(write, () => holdsFields(this.basket?.customFields, fields), {
      reason: 'custom-fields',
      origin,
    });
  }

  addCode(code: string, origin?: unknown): Promise<BasketOutcome> {
    return this.changeBasket(
      (api, basket) => api.addCode(basket, code),
      () => this.#hasCode(code),
      { reason: 'code', origin },
    );
  }

  removeCode(code: string, origin?: unknown): Promise<BasketOutcome> {
    return this.changeBasket(
      (api, basket) => api.removeCode(basket, code),
      () => !this.#hasCode(code),
      { reason: 'code', origin },
    );
  }

  /** Has ICM check the basket, and mend what it can. What it found is in `notices` afterwards. */
  validate(origin?: unknown): Promise<Validation> {
    return this.change(async () => {
      const { basket } = this;
      if (!basket) return { mayProceed: true, notices: [] };
      const { epoch } = this.session;
      const validation = await (await this.connect()).validate(basket);
      if (validation.mayProceed) return validation;
      if (epoch === this.session.epoch) this.notices = validation.notices;
      await this.read({ reason: 'validation', origin });
      return validation;
    });
  }

  /** For a page that is being left: sends the changes that still wait their turn, if the basket is known. */
  async sendWaiting(): Promise<void> {
    const { basket, session, isChanging } = this;
    const { epoch } = session;
    if (!basket || !isChanging || session.tokens.readRecord().pendingMerge) return;
    const api = await this.connect().catch(() => undefined);
    if (!api || epoch !== session.epoch) return;
    this.#waiting.sendNow(api, basket, epoch);
    // Should the page come back, these go out again, which changes nothing.
    for (const line of basket.lines) {
      const quantity = this.#wantedQuantities.get(line.id);
      if (quantity !== undefined) api.changeLine(basket, line, { quantity }).catch(() => {});
    }
  }

  protected override forgetVisitor(): void {
    this.removed = undefined;
    super.forgetVisitor();
  }

  #hasCode(code: string): boolean {
    return Boolean(this.basket?.codes.some((held) => held.toLowerCase() === code.toLowerCase()));
  }

  protected clearRemarks(): void {
    this.notices = [];
    this.removed = undefined;
  }

  async #sendItems(api: BasketApi, basket: Basket, items: BasketItem[]): Promise<BasketOutcome> {
    if (!items.length) return UNREMARKABLE;
    const [sentAt, { epoch }] = [Date.now(), this.session];
    return api.addItems(basket, items, (count) => {
      const isSameVisitor = this.session.credentials.sync() && epoch === this.session.epoch;
      if (isSameVisitor && Date.now() - sentAt > SLOW_ANSWER_MS) this.expectCount(count);
    });
  }

  async #add(write: Write, items: BasketItem[], change: BasketChange, look: Look): Promise<BasketOutcome> {
    try {
      return await this.#addOnce(write, items, change, look);
    } catch (error) {
      if (!isGone(toIcmError(error)) || this.session.fixedBasketId) throw error;
      // Nothing has reached the shopper's basket, so a second try cannot add twice.
      const { credentials } = this.session;
      if (toIcmError(error).status === 401 && !credentials.sync()?.isCustomer) credentials.clear();
      return this.#addOnce(write, items, change);
    }
  }

  async #addOnce(write: Write, items: BasketItem[], change: BasketChange, look?: Look): Promise<BasketOutcome> {
    const opened = await this.open(look);
    const { basket, isCurrent } = opened;
    const { epoch } = this.session;
    const remark = (notices: BasketOutcome['notices']): void => {
      if (epoch === this.session.epoch) this.notices = [...this.notices, ...notices];
    };
    try {
      const outcome = await this.writeTo(opened, write);
      remark(outcome.notices);
      await this.read(change);
      return outcome;
    } catch (thrown) {
      const error = toIcmError(thrown);
      if (!error.transient) {
        if (!isGone(error)) remark(noticesIn(error.feedback, 'error', items));
        this.notify(undefined);
        throw error;
      }
      // The answer is lost, but ICM may have acted. Only the basket can tell; a resend could add twice.
      await this.read(change);
      const gained =
        isCurrent && this.basket?.id === basket.id ? heldIn(this.basket, items) - heldIn(basket, items) : 0;
      if (gained > 0) return { ...UNREMARKABLE, isAdjusted: Math.abs(gained - sumQuantities(items)) > 1e-6 };
      throw new IcmError('unconfirmed', `ICM did not confirm an add. ${error.message}`, { cause: error });
    }
  }

  /** For a change that the basket shows afterwards, so that a lost answer can be judged. It creates a missing basket. */
  changeBasket(write: Write, isDone: () => boolean, change: BasketChange): Promise<BasketOutcome> {
    return this.#waiting.during(write, this.session.epoch, (once) =>
      this.change(async () => {
        const opened = await this.open();
        return this.#write(() => this.writeTo(opened, once), isDone, change);
      }),
    );
  }

  async #changeLine(lineId: string, changes: LineChanges, change: BasketChange): Promise<BasketOutcome> {
    const { basket } = this;
    const { epoch } = this.session;
    const findLine = (): BasketLine | undefined => this.basket?.lines.find(({ id }) => id === lineId);
    const line = findLine();
    const isDone = (): boolean => {
      const now = findLine();
      if ('warranty' in changes) return (now?.warranty ?? null) === changes.warranty;
      if (changes.sku)
        return Boolean(this.basket?.lines.some(({ sku }) => sku === changes.sku)) && now?.sku !== line?.sku;
      return changes.customFields
        ? holdsFields(now?.customFields, changes.customFields)
        : (now?.quantity ?? 0) === changes.quantity;
    };
    this.clearRemarks();
    if (!line) {
      if (changes.quantity === 0 && !this.error) return UNREMARKABLE;
      throw this.error ?? new IcmError('refused', `The basket has no line ${JSON.stringify(lineId)}.`);
    }
    await this.settleMerge();
    const outcome = await this.#write(
      async () => (await this.connect()).changeLine(basket!, line, changes),
      isDone,
      change,
    );
    // Adding a quote's line again would give it the list price.
    if (changes.quantity === 0 && !line.quoteId && this.basket && epoch === this.session.epoch) {
      this.removed = toItem(line);
      this.notify(undefined);
    }
    return { ...outcome, isAdjusted: Boolean(changes.quantity) && !this.error && !isDone() };
  }

  /** For changes that do the same however often they run. One whose answer is lost counts if the basket shows it. */
  async #write(
    send: () => Promise<BasketOutcome>,
    isDone: () => boolean,
    change: BasketChange,
  ): Promise<BasketOutcome> {
    try {
      const outcome = await send();
      await this.read(change);
      return outcome;
    } catch (thrown) {
      const error = toIcmError(thrown);
      await this.read(change);
      if (isGone(error) && !this.basket && !this.error) {
        this.hasExpired = true;
        this.notify(undefined);
      }
      if (this.error || !(error.transient || isGone(error)) || !isDone()) throw error;
      return UNREMARKABLE;
    }
  }
}
