import { IcmError, toIcmError } from '../errors.js';
import { FreshReads } from '../http/fresh-reads.js';
import { type IcmRequest, isRead } from '../http/request.js';
import type { Shop } from '../shop.js';
import { cached } from '../util/cached.js';
import { Observable } from '../util/observable.js';
import { type ApiToken, isCustomerToken } from './api-token.js';
import { DEFAULT_LIFETIME_SECONDS, type Grant } from './grant.js';
import { isOutdated } from './outdated.js';
import { foreignRenewalOf, type Renewal, renewalOf, requestRenewal } from './renewal.js';
import type { Lock, TokenStore } from './token-store.js';
import { type Recollection, VisitMemory, type VisitStore } from './visit-memory.js';

export interface Credential {
  token: string;
  /** An identity provider's ID token, rather than ICM's own. */
  isBearer: boolean;
  isCustomer: boolean;
}

/** `expired`: ICM no longer takes it. */
export type TokenChange = 'own' | 'foreign' | 'expired';

/** Two tabs that each answered the other's new token with a read, and so with a rotation or a renewal, would never stop. */
const QUIET_AFTER_FOREIGN_CHANGE_MS = 5000;
/** Another tab's cookie may reach this one before its record does, and look like the storefront's. */
const RECORD_LAG_MS = 400;
/** ICM serves these from a cache, where a token header could be anyone's. */
const CACHED_RESOURCES = ['products', 'categories', 'promotions'];

/**
 * The shopper's token, kept valid. The store is asked each time, because the storefront and other tabs write to it too.
 * Subscribers hear when the token may stand for someone else, and not when it was merely renewed here.
 */
export class Credentials extends Observable<TokenChange> {
  readonly #shop: Shop;
  readonly #store: TokenStore;
  readonly #lock: Lock;
  readonly #memory: VisitMemory;
  readonly #freshReads = new FreshReads();
  #seen?: Credential;
  #foreignChangeAt = 0;
  #lookedAt = 0;
  /** When the store last held something other than `#seen`. */
  #cameAfter = 0;
  /** Of the last grant that this page has seen. */
  #lifetimeSeconds?: number;
  #renewing?: Promise<void>;
  readonly #checks = new Map<string, Promise<boolean>>();

  constructor(shop: Shop, store: TokenStore, lock: Lock, visit?: VisitStore) {
    super();
    this.#memory = new VisitMemory(visit);
    this.#shop = shop;
    this.#store = store;
    this.#lock = lock;
    this.#seen = this.#read();
    this.#dropOrphans();
    this.#forgetOthers();
    this.subscribe(() => this.#forgetOthers());
  }

  /** Reads the store, and tells subscribers if someone else has changed it. */
  sync(): Credential | undefined {
    const now = this.#read();
    const lookedBefore = this.#lookedAt;
    this.#lookedAt = Date.now();
    if (now?.token !== this.#seen?.token || now?.isCustomer !== this.#seen?.isCustomer) {
      const hasEnded = !now || (this.#seen?.isBearer && !now.isBearer);
      this.#seen = now;
      this.#foreignChangeAt = Date.now();
      this.#cameAfter = lookedBefore;
      // Another tab's sign-in may be under way, and its record may reach this tab later than its cookie.
      if (hasEnded) void this.#lock('basket', () => Promise.resolve(this.#dropOrphans()));
      this.notify('foreign');
    }
    return this.#seen;
  }

  /** What was noted under the present token, on this page or an earlier one. */
  recall(): Recollection | undefined {
    return this.#memory.recall(this.sync()?.token);
  }

  /** The caller has just seen that the token is still the one that it learnt this under. */
  remember(changes: Recollection): void {
    this.#memory.note(this.#seen?.token, changes);
  }

  adopt(grant: Grant, isAnonymous: boolean): void {
    this.#store.updateRecord({ bearer: undefined, order: undefined });
    // `creator` tells ICM that a headless client wrote the cookie; "pwa" is the one value known to work.
    this.#write(grant, { type: 'user', isAnonymous, creator: 'pwa' }, true);
    this.notify('own');
  }

  adoptIdToken(idToken: string, expiresAt: number): void {
    this.#store.updateRecord({ renewal: undefined, bearer: { idToken, expiresAt } });
    this.#store.clear();
    this.#seen = this.#read();
    this.notify('own');
  }

  clear(change: TokenChange = 'own'): void {
    this.#store.clear();
    this.#store.updateRecord({ renewal: undefined, bearer: undefined, createdBasketId: undefined, order: undefined });
    this.#seen = this.#read();
    this.notify(change);
  }

  /** A guest who has ordered keeps their token, but the storefront looks for a basket only under `user`. */
  markAsShopping(): void {
    const held = this.#store.read();
    if (held?.type !== 'order') return;
    this.#store.write(
      { apiToken: held.apiToken, type: 'user', isAnonymous: true, creator: 'pwa' },
      DEFAULT_LIFETIME_SECONDS,
    );
  }

  /** Renews the token once half its life is over. A failure leaves it as it is, since it may still be valid. */
  async renewIfDue(): Promise<void> {
    const held = this.sync();
    const isDue = (): boolean => this.#renewalFor(held!.token).renewAt <= Date.now();
    if (!held || held.isBearer || !isDue()) return;
    if (this.#store.readRecord().renewal?.accessToken !== held.token)
      await new Promise((resume) => setTimeout(resume, RECORD_LAG_MS));
    if (isDue()) await this.#renew(held.token).catch(() => {});
  }

  /**
   * Sends a request as the shopper. If ICM rejects the token, it has done nothing, so the request is sent once more
   * with a renewed one. One that has a `locale`, even an undefined one, does not wait for the configuration.
   *
   * @param isStillWanted Asked before each try, so that nothing goes out under another shopper's token.
   */
  async send<Body>(request: IcmRequest, isStillWanted = (): boolean => true): Promise<Body> {
    const { locale, currency } = 'locale' in request ? request : await this.#shop.configure();
    // Only the basket is read again and again, which is worth letting the browser keep its preflight.
    const viaCache = request.api === 'basket' && isRead(request) ? this.#freshReads.fetch : undefined;
    // A token without a refresh token is renewed as a precaution, which is not worth the shopper's wait.
    const renewing = this.renewIfDue();
    if (this.#hasRefreshToken) await renewing;
    for (let tries = 1; ; tries++) {
      const held = this.sync();
      if (!held || !isStillWanted()) throw new IcmError('invalid-token', 'The session has ended.');
      try {
        const { token, isBearer } = held;
        const { body, headers } = await this.#shop.client.send<Body>({
          locale,
          currency,
          ...request,
          token,
          isBearer,
          viaCache,
        });
        this.#takeRotated(held, request, headers.get('authentication-token'));
        return body;
      } catch (error) {
        const { code, status } = toIcmError(error);
        if (code !== 'invalid-token' && status !== 401) throw error;
        if (code !== 'invalid-token' && this.#hasJustCome && this.#hasRefreshToken && isRead(request)) throw error;
        if (tries === 1) await (this.#hasRefreshToken ? this.#renew(held.token) : this.#renewing?.catch(() => {}));
        const isUnchanged = (): boolean => this.sync()?.token === held.token;
        if (!isUnchanged() && tries === 1) continue;
        const hasEnded = isUnchanged() && (code === 'invalid-token' || (await this.#isOutdated(held)));
        if (hasEnded && isUnchanged()) this.clear('expired');
        throw error;
      }
    }
  }

  /** A guest's token is replaced by their next add, so only a customer's is worth asking about. */
  async #isOutdated({ token, isBearer, isCustomer }: Credential): Promise<boolean> {
    return (
      isCustomer &&
      cached(this.#checks, token, () =>
        isOutdated(this.#shop, { token, isBearer }).finally(() => this.#checks.delete(token)),
      )
    );
  }

  get #hasJustCome(): boolean {
    return Date.now() - this.#foreignChangeAt < QUIET_AFTER_FOREIGN_CHANGE_MS;
  }

  get #hasRefreshToken(): boolean {
    return Boolean(this.#seen && this.#renewalFor(this.#seen.token).refreshToken);
  }

  #renewalFor(token: string): Renewal {
    const { renewal } = this.#store.readRecord();
    if (renewal?.accessToken !== token) return foreignRenewalOf(token, this.#cameAfter, this.#lifetimeSeconds);
    this.#lifetimeSeconds = renewal.lifetimeSeconds;
    return renewal;
  }

  /** Whoever removed or replaced the cookie ended that session, so no way back into it may stay behind. */
  #dropOrphans(): void {
    const { renewal, bearer, createdBasketId, order } = this.#store.readRecord();
    if ((createdBasketId ?? order) && !this.#read())
      this.#store.updateRecord({ createdBasketId: undefined, order: undefined });
    if (renewal && renewal.accessToken !== this.#store.read()?.apiToken)
      this.#store.updateRecord({ renewal: undefined });
    if (bearer && !this.#read()?.isBearer) this.#store.updateRecord({ bearer: undefined });
  }

  #forgetOthers(): void {
    this.#freshReads.forget();
    this.#memory.recall(this.#seen?.token);
  }

  #read(): Credential | undefined {
    const cookie = this.#store.read();
    const { bearer, renewal } = this.#store.readRecord();
    // A customer's cookie that was not written for the ID token is a later sign-in, perhaps someone else's.
    const isBearers = bearer?.isShared
      ? cookie && cookie.apiToken === renewal?.accessToken
      : !cookie || !isCustomerToken(cookie);
    if (bearer && bearer.expiresAt > Date.now() && isBearers) {
      return { token: bearer.idToken, isBearer: true, isCustomer: true };
    }
    return cookie && { token: cookie.apiToken, isBearer: false, isCustomer: isCustomerToken(cookie) };
  }

  #write(grant: Grant, fields: Omit<ApiToken, 'apiToken'> | undefined, isNewVisitor?: boolean): void {
    const { accessToken: apiToken, lifetimeSeconds } = grant;
    const recalled = !isNewVisitor && this.#memory.recall(this.#seen?.token);
    this.#store.updateRecord({ renewal: renewalOf(grant) });
    this.#lifetimeSeconds = lifetimeSeconds;
    // The token comes first, as in the PWA's cookie.
    this.#store.write(Object.assign({ apiToken }, fields, { apiToken }), lifetimeSeconds, isNewVisitor);
    this.#seen = this.#read();
    // Unless another tab's token has won the cookie.
    if (recalled && this.#seen?.token === apiToken) this.remember(recalled);
  }

  #takeRotated(held: Credential, { method = 'GET', path }: IcmRequest, rotated: string | null): void {
    const isEcho = method === 'GET' && this.#hasJustCome;
    if (!rotated || rotated === held.token || isEcho || CACHED_RESOURCES.includes(path[0]!)) return;
    // A token that someone else stored meanwhile is not ours to change.
    if (this.sync()?.token !== held.token) return;
    const { renewal, bearer } = this.#store.readRecord();
    const kept = renewal?.accessToken === held.token ? renewal : undefined;
    const fields = held.isBearer ? { type: 'user', isAnonymous: false, creator: 'pwa' } : this.#store.read();
    if (held.isBearer) this.#store.updateRecord({ bearer: { ...bearer!, isShared: true } });
    const lifetimeSeconds = kept?.lifetimeSeconds || DEFAULT_LIFETIME_SECONDS;
    this.#write({ ...kept, accessToken: rotated, lifetimeSeconds }, fields);
  }

  /** One at a time, across tabs too: a refresh token may be good for one use only. */
  #renew(staleToken: string): Promise<void> {
    return (this.#renewing ??= this.#lock('renew', () => this.#renewNow(staleToken)).finally(
      () => (this.#renewing = undefined),
    ));
  }

  async #renewNow(staleToken: string): Promise<void> {
    const isCurrent = (): boolean => this.sync()?.token === staleToken;
    if (!isCurrent()) return;
    const grant = await requestRenewal(this.#shop, this.#store, this.#renewalFor(staleToken), isCurrent);
    if (grant && isCurrent()) this.#write(grant, this.#store.read());
  }
}
