import { addressInputOf } from '../address/address.js';
import type { BasketStore } from '../basket/basket-store.js';
import type { BasketTurn } from '../basket/basket-turns.js';
import type { Basket } from '../basket/basket.js';
import { IcmError, toIcmError } from '../errors.js';
import { Observable } from '../util/observable.js';
import { CheckoutApi } from './checkout-api.js';
import { type CheckoutChoices, fillAddresses, fillShippingMethod } from './choices.js';
import { readCheckoutOptions } from './options.js';
import { isInAddressBook } from './place-address.js';
import { parsePurchase, type Purchase, PURCHASE_INCLUDES } from './purchase.js';

/** All that the choices depend on. */
const situationOf = (
  { id, lines, totals, bucketIds, invoiceAddress, shippingAddress, payment }: Purchase,
  { session }: BasketStore,
): string =>
  JSON.stringify([
    [id, bucketIds, totals?.payable, payment?.account, session.addressEdits],
    lines.map(({ sku, quantity }) => [sku, quantity]),
    [invoiceAddress, shippingAddress].map(addressInputOf),
  ]);

/** A basket as the checkout sees it, and the choices that it has. */
export class CheckoutState extends Observable {
  readonly store: BasketStore;
  /** Missing until `load` has run for this visitor. */
  choices?: CheckoutChoices;
  /** Why the choices could not be read. */
  error?: IcmError;
  readonly #purchases = new WeakMap<Basket, Purchase>();
  /** Counts the reads, so that a purchase can be told to be older than a change. */
  readonly #readNumbers = new WeakMap<Purchase, number>();
  #reads = 0;
  #askedFor?: string;
  #choicesFor?: string;
  #loading?: Promise<void>;

  constructor(store: BasketStore) {
    super();
    this.store = store;
    store.extension = {
      include: PURCHASE_INCLUDES,
      note: (basket, wire) => {
        const purchase = parsePurchase(basket, wire);
        this.#purchases.set(basket, purchase);
        this.#readNumbers.set(purchase, ++this.#reads);
      },
    };
    store.subscribe(() => this.notify());
    store.session.subscribe((change) => change === 'visitor' && this.forgetVisitor());
  }

  /** Missing without a basket, before `load`, and after a failed read. */
  get purchase(): Purchase | undefined {
    return this.store.basket && this.#purchases.get(this.store.basket);
  }

  /** Whether the basket has changed in a way that `load` has not followed yet. */
  get isStale(): boolean {
    return this.#situation !== undefined && this.#situation !== this.#askedFor;
  }

  /**
   * Reads the basket's choices. It gives the basket a customer's preferred addresses if it has none, and a shipping
   * method that serves. Never rejects: see `error`, and the store's.
   */
  load(): Promise<void> {
    this.#askedFor = this.#situation;
    return (this.#loading ??= this.store
      .takeTurn(async (turn) => {
        this.#loading = undefined;
        if (!this.purchase) await turn.read();
        await this.settle(turn);
      })
      .catch((error: IcmError) => {
        this.#loading = undefined;
        this.error = error;
        this.notify();
      }));
  }

  protected forgetVisitor(): void {
    this.choices = this.error = this.#askedFor = undefined;
    this.notify();
  }

  protected isNewer(purchase: Purchase, than: Purchase): boolean {
    return this.#readNumbers.get(purchase)! > (this.#readNumbers.get(than) ?? Infinity);
  }

  /** @throws {IcmError} if there is no basket to work on. */
  protected open(turn: BasketTurn): { api: CheckoutApi; purchase: Purchase } {
    const { purchase } = this;
    if (!purchase?.lines.length) throw this.store.error ?? new IcmError('refused', 'The basket is empty.');
    return { api: new CheckoutApi(turn.api, purchase), purchase };
  }

  /** Brings the choices in line with the basket, and the basket with them. */
  protected async settle(turn: BasketTurn): Promise<void> {
    const { epoch } = this.store.session;
    let { choices } = this;
    let error: IcmError | undefined;
    try {
      for (const fill of [fillAddresses, fillShippingMethod, undefined]) {
        if (!this.purchase?.lines.length) break;
        const { api, purchase } = this.open(turn);
        choices = await this.#readChoices(api, purchase, choices);
        if (epoch !== this.store.session.epoch) return;
        // The shopper can still choose for themselves.
        if (await fill?.(api, purchase, choices, this.store.session).catch(() => true)) await turn.read();
      }
    } catch (thrown) {
      error = toIcmError(thrown);
    }
    if (epoch !== this.store.session.epoch) return;
    // Only now, so that nobody is shown a form that is about to fill itself.
    this.choices = choices;
    this.error = error;
    this.#askedFor = this.#situation;
    this.notify();
  }

  get #situation(): string | undefined {
    if (!this.store.basket?.lines.length) return undefined;
    return this.purchase ? situationOf(this.purchase, this.store) : '';
  }

  async #readChoices(
    api: CheckoutApi,
    purchase: Purchase,
    held: CheckoutChoices | undefined,
  ): Promise<CheckoutChoices> {
    const situation = (this.#askedFor = situationOf(purchase, this.store));
    if (held && this.#choicesFor === situation) return held;
    const { shop, session } = this.store;
    const options = await readCheckoutOptions(shop);
    const [addresses, shippingMethods, paymentMethods] = await Promise.all([
      session.customer ? api.addresses().then((all) => all.filter((address) => isInAddressBook(address, session))) : [],
      // ICM may want an address first.
      api
        .shippingMethods()
        .catch((error: IcmError) => (error.transient || purchase.shippingAddress ? Promise.reject(error) : [])),
      api.paymentMethods(options.priceType),
    ]);
    this.#choicesFor = situation;
    return { ...options, addresses, shippingMethods, paymentMethods };
  }
}
