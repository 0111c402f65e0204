import { IcmError } from '../errors.js';
import type { Shop } from '../shop.js';
import { toPositive, type WireNumber } from '../util/wire.js';
import { askForTokens } from './token-request.js';

export const DEFAULT_LIFETIME_SECONDS = 3600;

export interface Grant {
  accessToken: string;
  refreshToken?: string;
  lifetimeSeconds: number;
}

export type GrantRequest =
  | { grant_type: 'anonymous' }
  | { grant_type: 'password'; username: string; password: string }
  | { grant_type: 'refresh_token'; refresh_token: string };

interface WireGrant {
  access_token?: string;
  refresh_token?: string;
  expires_in?: WireNumber;
}

/** Asks ICM for tokens. It stores nothing. */
export async function requestGrant(shop: Shop, request: GrantRequest): Promise<Grant> {
  const early = request.grant_type === 'anonymous' ? shop.earlyGrant : undefined;
  if (early) shop.earlyGrant = undefined;
  const body = (await (early ?? askForTokens(shop, request))).body as WireGrant;
  if (!body.access_token) throw new IcmError('bad-answer', 'ICM issued no token. Check its token settings.');
  return {
    accessToken: body.access_token,
    refreshToken: body.refresh_token,
    lifetimeSeconds: toPositive(body.expires_in) ?? DEFAULT_LIFETIME_SECONDS,
  };
}

/** Ends the renewal of a user's tokens, wherever they are held. Never rejects: the token expires by itself. */
export async function logOut({ client, configuration }: Shop, token: string): Promise<void> {
  const { locale, currency } = configuration ?? {};
  await client.send({ method: 'PUT', path: ['token', 'logout'], token, locale, currency }).catch(() => {});
}

/** @throws {IcmError} `bad-credentials` or `not-approved`, neither of which repeats what was typed. */
export async function requestPasswordGrant(shop: Shop, username: string, password: string): Promise<Grant> {
  try {
    return await requestGrant(shop, { grant_type: 'password', username, password });
  } catch (error) {
    const { status } = error as IcmError;
    if (status === 403) throw new IcmError('not-approved', 'The customer awaits approval.', { status });
    if (status === 400 || status === 401)
      throw new IcmError('bad-credentials', 'The login or password is wrong.', { status });
    throw error;
  }
}
