import { toIcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { DEFAULT_LIFETIME_SECONDS, type Grant, requestGrant } from './grant.js';
import type { SessionRecord, TokenStore } from './token-store.js';

const RETRY_MS = 30_000;
/** JSON has no Infinity. */
const NEVER = Number.MAX_SAFE_INTEGER;

export type Renewal = NonNullable<SessionRecord['renewal']>;

export const renewalOf = ({ accessToken, refreshToken, lifetimeSeconds }: Grant): Renewal => ({
  accessToken,
  refreshToken,
  lifetimeSeconds,
  renewAt: Date.now() + lifetimeSeconds * 500,
});

/**
 * For a token that someone else wrote, whose age nobody tells. Its writer renews at half its life, so the other half
 * was left when it came. Until a grant has shown how long that is, the token is due at once.
 *
 * @param cameAfter When the store last held something else.
 */
export const foreignRenewalOf = (accessToken: string, cameAfter: number, lifetimeSeconds = 0): Renewal => ({
  accessToken,
  lifetimeSeconds,
  renewAt: cameAfter + lifetimeSeconds * 250,
});

/**
 * Asks for the next token. Without a refresh token, the access token stands in, as it does for the PWA.
 * Resolves to nothing if ICM refuses. Either failure is noted in the store, unless the token is no longer current.
 *
 * @throws {IcmError} if ICM could not be asked.
 */
export async function requestRenewal(
  shop: Shop,
  store: TokenStore,
  renewal: Renewal,
  isCurrent: () => boolean,
): Promise<Grant | undefined> {
  const { accessToken, refreshToken, lifetimeSeconds } = renewal;
  if (renewal.renewAt === NEVER) return undefined;
  try {
    const grant = await requestGrant(shop, { grant_type: 'refresh_token', refresh_token: refreshToken ?? accessToken });
    return { ...grant, refreshToken: grant.refreshToken ?? refreshToken };
  } catch (error) {
    const { transient } = toIcmError(error);
    // An outage signs nobody out: the refresh token stays, for a try a little later.
    const next = transient
      ? { ...renewal, renewAt: Date.now() + RETRY_MS }
      : { accessToken, lifetimeSeconds, renewAt: NEVER };
    if (isCurrent()) store.updateRecord({ renewal: next });
    // So must the cookie, whose end would count as a sign-out.
    if (isCurrent() && transient && refreshToken)
      store.write(store.read()!, Math.max(lifetimeSeconds, DEFAULT_LIFETIME_SECONDS));
    if (transient) throw error;
    return undefined;
  }
}
