import { basketApiFor } from '../basket/basket-api.js';
import { type IcmError, toIcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Shop } from '../shop.js';
import { limit, type Limiter } from '../util/limit.js';
import { Observable } from '../util/observable.js';
import { track, type Tracked } from '../util/tracked.js';
import { Credentials, type TokenChange } from './credentials.js';
import { type Customer, type Identity, keyOfIdentity, type Newcomer, readIdentity, viewerOf } from './customer.js';
import { DEFAULT_LIFETIME_SECONDS, type Grant, logOut } from './grant.js';
import { sendTaxed, TaxAddress } from './tax-address.js';
import { type Lock, memoryTokenStore, type TokenStore } from './token-store.js';
import type { Viewer } from './viewer.js';
import type { Recollection, VisitStore } from './visit-memory.js';

export type SessionStatus = 'anonymous' | 'loading' | 'signed-in' | 'failed';

/** `visitor`: someone else is here. `token`: the token changed, and with it perhaps the basket. `status`: neither. */
export type SessionChange = 'visitor' | 'token' | 'status';

export interface SessionOptions {
  /** By default the tokens live in memory. */
  tokens?: TokenStore;
  /** Sessions that share a store must share this too, or each may start a basket. */
  lock?: Lock;
  /** Where what is known of the token's holder waits for the next page. By default nothing is kept. */
  visit?: VisitStore;
}

/** A lock for sessions within one process. */
export function localLock(): Lock {
  const queues = new Map<string, Limiter>();
  return (name, task) => {
    if (!queues.has(name)) queues.set(name, limit(1));
    return queues.get(name)!(task);
  };
}

const STALE_PGID = /pgid.* does not match/;

/** Who is shopping. */
export class Session extends Observable<SessionChange> {
  readonly shop: Shop;
  readonly tokens: TokenStore;
  readonly lock: Lock;
  readonly credentials: Credentials;
  /** Baskets and customer data wait for this. An identity provider sets it while it handles the page's URL. */
  ready: Promise<unknown> = Promise.resolve();
  /** Where set, this is the only basket, and none is ever created. */
  fixedBasketId?: string;
  /** Where set, no basket is read or changed, and this says why. */
  closedBy?: IcmError;
  /** Set by a sign-in that found no customer. It is never stored. */
  newcomer?: Newcomer;
  /** Counts the changes to the customer's address book, for those who keep what they have read of it. */
  addressEdits = 0;
  /** Whether the last customer's session ran out, with no sign-in or sign-out since. They may want to go on. */
  hasExpired = false;
  readonly taxAddress = new TaxAddress();
  #epoch = 0;
  #isCustomerToken: boolean;
  #identity?: Identity;
  #lookUp?: Tracked<Identity | undefined>;
  /** Who an earlier page found the token to stand for. It serves until this page has looked them up. */
  #assumed?: Recollection['customer'];

  constructor(shop: Shop, { tokens = memoryTokenStore(), lock = localLock(), visit }: SessionOptions = {}) {
    super();
    this.shop = shop;
    this.tokens = tokens;
    this.lock = lock;
    this.credentials = new Credentials(shop, tokens, lock, visit);
    this.#isCustomerToken = Boolean(this.credentials.sync()?.isCustomer);
    this.credentials.subscribe((by) => this.#onTokenChange(by));
  }

  /** Counts the changes of visitor. Whatever was loaded under an earlier count is not for this one's eyes. */
  get epoch(): number {
    return this.#epoch;
  }

  get status(): SessionStatus {
    if (this.#identity) return 'signed-in';
    if (!this.#isCustomerToken || this.#lookUp?.status === 'ready') return 'anonymous';
    return this.#lookUp?.status === 'failed' ? 'failed' : 'loading';
  }

  get customer(): Customer | undefined {
    return this.#identity?.customer;
  }

  /** Why the customer could not be looked up. They stay signed in, and the next use tries again. */
  get error(): IcmError | undefined {
    return this.#lookUp?.error;
  }

  /** Looks the customer up, once for each token that did not come from here. */
  async identify(): Promise<Identity | undefined> {
    await this.ready;
    for (;;) {
      if (!this.credentials.sync()?.isCustomer) return undefined;
      if (!this.#lookUp || this.#lookUp.error) this.#startLookUp();
      const lookUp = this.#lookUp!;
      await Promise.allSettled([lookUp]);
      // Otherwise the token changed meanwhile, and the answer is about someone else.
      if (lookUp === this.#lookUp) return lookUp;
    }
  }

  /** Looks the customer up again, such as after a change of their name. */
  async verify(): Promise<void> {
    this.#lookUp = undefined;
    await this.identify().catch(() => {});
  }

  /** The customer, for `Shop.forViewer`. */
  async viewer(): Promise<Viewer | undefined> {
    await this.ready;
    const recalled = this.credentials.recall();
    if (this.status === 'loading') this.#assumed ??= recalled?.customer;
    // Beside the look-up, so that the first price waits no longer for it.
    if (this.#isCustomerToken) void this.#readTaxAddress();
    const lookUp = this.identify();
    if (this.#assumed) lookUp.catch(() => {});
    const customer = this.#assumed ?? (await lookUp.then((identity) => identity && viewerOf(identity)));
    const epoch = this.#epoch;
    const sendNow = <Body>(request: IcmRequest): Promise<Body> =>
      this.credentials.send<Body>(request, () => epoch === this.#epoch);
    const send = async <Body>(request: IcmRequest): Promise<Body> => {
      if (!this.#assumed) await this.identify();
      const isTaxed = request.api === 'pricing' && epoch === this.#epoch;
      const answer = isTaxed
        ? sendTaxed<Body>(sendNow, request, this.#readTaxAddress(), this.#assumed && recalled)
        : sendNow<Body>(request);
      return answer.catch(async (error: IcmError) => {
        // The customer has moved to another group. If a new look-up agrees, all their data loads again.
        if (STALE_PGID.test(error.message) && epoch === this.#epoch) await this.verify();
        throw error;
      });
    };
    return customer && { ...customer, send };
  }

  /**
   * Makes a customer's tokens the session's. An anonymous basket is kept for `BasketStore` to merge.
   * @param options.keepsBasket Whether to do that. It does by default.
   */
  async signIn(proof: Grant | { idToken: string; expiresAt: number }, { keepsBasket = true } = {}): Promise<void> {
    // In turn with the basket's changes, so that one that is under way still ends up in the merge.
    await this.lock('basket', async () => {
      if (keepsBasket && 'accessToken' in proof) await this.#prepareForPwa(proof);
      const held = this.credentials.sync();
      const [displaced, token] = [this.customer, this.tokens.read()?.apiToken];
      if (keepsBasket && held && !held.isCustomer) this.tokens.updateRecord({ pendingMerge: { token: held.token } });
      const { pendingMerge } = this.tokens.readRecord();
      // Whoever changes accounts here takes along what has not reached the first.
      if (held?.isCustomer && pendingMerge)
        this.tokens.updateRecord({ pendingMerge: { ...pendingMerge, customerNo: undefined } });
      if ('idToken' in proof) this.credentials.adoptIdToken(proof.idToken, proof.expiresAt);
      else this.credentials.adopt(proof, false);
      if (displaced && token) void this.#logOutIfReplaced(displaced, token);
    });
  }

  /** Takes effect at once, whether or not ICM can be told. */
  async signOut(): Promise<void> {
    this.newcomer = undefined;
    if (this.hasExpired) {
      this.hasExpired = false;
      this.notify('status');
    }
    const held = this.credentials.sync();
    if (!held?.isCustomer) return;
    const { pendingMerge } = this.tokens.readRecord();
    const token = this.tokens.read()?.apiToken;
    this.fixedBasketId = undefined;
    this.tokens.updateRecord({ pendingMerge: undefined, sentBasketIds: undefined });
    this.credentials.clear();
    // A basket that never reached the customer's is the visitor's again.
    if (pendingMerge)
      this.credentials.adopt({ accessToken: pendingMerge.token, lifetimeSeconds: DEFAULT_LIFETIME_SECONDS }, true);
    if (token) await logOut(this.shop, token);
  }

  /** An open PWA tab would go on renewing their token. A logout of the same user would end the new sign-in too. */
  async #logOutIfReplaced({ customerNo, email }: Customer, token: string): Promise<void> {
    const now = (await this.identify().catch(() => undefined))?.customer;
    if (now && (now.customerNo !== customerNo || now.email !== email)) await logOut(this.shop, token);
  }

  /** A PWA that finds a customer without a basket never looks again, and starts a second one beside ours. */
  async #prepareForPwa({ accessToken }: Grant): Promise<void> {
    if (this.shop.settings.storefront !== 'pwa') return;
    const api = basketApiFor(this.shop, accessToken);
    await api
      .read()
      .then((basket) => basket ?? api.create())
      .catch(() => {});
  }

  #readTaxAddress(): Promise<string | undefined> {
    const epoch = this.#epoch;
    const send = <Body>(request: IcmRequest): Promise<Body> => {
      const market = this.shop.configuration ? undefined : this.credentials.recall()?.market;
      return this.credentials.send({ ...request, ...market }, () => epoch === this.#epoch);
    };
    return this.taxAddress.read(send, this.fixedBasketId).then((shipToAddress) => {
      if (epoch === this.#epoch) this.credentials.remember({ shipToAddress });
      return shipToAddress;
    });
  }

  #onTokenChange(by: TokenChange): void {
    const wasCustomerToken = this.#isCustomerToken;
    this.#isCustomerToken = Boolean(this.credentials.sync()?.isCustomer);
    // From one customer token to another is most often a renewal elsewhere, which should not blank the page.
    if (by === 'foreign' && this.#identity && this.#isCustomerToken) {
      void this.verify();
      return this.notify('token');
    }
    this.#lookUp = undefined;
    if (!wasCustomerToken && !this.#isCustomerToken) return this.notify('token');
    this.hasExpired = by === 'expired';
    this.#changeVisitor(undefined);
  }

  #startLookUp(): void {
    const isCurrent = (): boolean => this.#lookUp === lookUp;
    const lookUp = track(
      readIdentity((request) => this.credentials.send(request, isCurrent)).catch((error) =>
        Promise.reject(toIcmError(error)),
      ),
    );
    const settle = (): void => {
      if (!isCurrent()) return;
      if (!lookUp.error && !this.#confirm(lookUp.value)) return this.#changeVisitor(lookUp.value);
      if (this.#identity && keyOfIdentity(this.#identity) !== (lookUp.value && keyOfIdentity(lookUp.value)))
        return this.#changeVisitor(lookUp.value);
      this.#identity = lookUp.value;
      this.notify('status');
    };
    this.#lookUp = lookUp;
    lookUp.then(settle, settle);
  }

  /** Notes a look-up for the next page, and says whether it agrees with what was assumed. */
  #confirm(identity: Identity | undefined): boolean {
    const [assumed, customer] = [this.#assumed, identity && viewerOf(identity)];
    const { locale, currency } = this.shop.configuration!;
    this.credentials.remember({ customer, market: { locale, currency } });
    this.#assumed = undefined;
    return !assumed || JSON.stringify(assumed) === JSON.stringify(customer);
  }

  #changeVisitor(identity: Identity | undefined): void {
    this.#assumed = undefined;
    this.#identity = identity;
    this.newcomer = undefined;
    this.taxAddress.forget();
    this.#epoch++;
    this.notify('visitor');
  }
}
