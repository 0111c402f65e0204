import { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/client.js';
import type { Shop } from '../shop.js';
import { toPositive, type WireNumber } from '../util/wire.js';
import type { TokenStore } from './api-token.js';

const DEFAULT_LIFETIME_SECONDS = 3600;

/** The shopper's token. The store is asked each time, because the storefront and other tabs write to it too. */
export class Session {
  readonly #shop: Shop;
  readonly #store: TokenStore;
  #lifetimeSeconds = DEFAULT_LIFETIME_SECONDS;

  constructor(shop: Shop, store: TokenStore) {
    this.#shop = shop;
    this.#store = store;
  }

  get isStarted(): boolean {
    return Boolean(this.#store.read());
  }

  /** Gets a new anonymous token, in place of any that is held. */
  async startAnonymous(): Promise<void> {
    const { locale, currency } = await this.#shop.configure();
    const { body } = await this.#shop.client.send<{ access_token?: string; expires_in?: WireNumber }>({
      method: 'POST',
      path: ['token'],
      body: new URLSearchParams({ grant_type: 'anonymous' }),
      locale,
      currency,
    });
    if (!body.access_token) throw new IcmError('bad-answer', 'ICM issued no token. Check its token settings.');
    this.#lifetimeSeconds = toPositive(body.expires_in) ?? DEFAULT_LIFETIME_SECONDS;
    // `creator` tells ICM that a headless client wrote the cookie; "pwa" is the one value known to work.
    const token = { apiToken: body.access_token, type: 'user', isAnonymous: true, creator: 'pwa' };
    this.#store.write(token, this.#lifetimeSeconds);
  }

  /** Sends a request as the shopper, and follows what ICM says of the token: renewed, or no longer valid. */
  async send<Body>(request: IcmRequest): Promise<Body> {
    const { locale, currency } = await this.#shop.configure();
    const held = this.#store.read();
    if (!held) throw new IcmError('invalid-token', 'The session has ended.');
    // A token that someone else stored meanwhile is not ours to change.
    const isStillHeld = (): boolean => this.#store.read()?.apiToken === held.apiToken;
    try {
      const { body, headers } = await this.#shop.client.send<Body>({
        ...request,
        locale,
        currency,
        token: held.apiToken,
      });
      const renewed = headers.get('authentication-token');
      if (renewed && renewed !== held.apiToken && isStillHeld()) {
        this.#store.write({ ...held, apiToken: renewed }, this.#lifetimeSeconds);
      }
      return body;
    } catch (error) {
      if ((error as IcmError).code === 'invalid-token' && isStillHeld()) this.#store.clear();
      throw error;
    }
  }
}
