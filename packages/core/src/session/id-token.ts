import { IcmError, type IcmErrorCode } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import { readAccount } from './customer.js';
import { DEFAULT_LIFETIME_SECONDS } from './grant.js';
import type { Session } from './session.js';

type WireUser = Partial<Record<'businessPartnerNo' | 'firstName' | 'lastName' | 'email', string>>;

const REFUSALS: Record<number, [IcmErrorCode, string]> = {
  401: [
    'bad-credentials',
    'ICM does not accept the ID token. Check that ICM trusts this identity provider and client.',
  ],
  403: ['not-approved', 'The user is disabled in ICM.'],
  409: ['no-customer', 'ICM has no user for the ID token. Register this person as a customer first.'],
  422: ['not-approved', 'ICM’s policy bars this user.'],
};

/** Times are in seconds, by the provider's clock. ICM checks them, and the signature. */
function claimsOf(idToken: string): { iat?: number; exp?: number; email?: string } {
  try {
    return { ...(JSON.parse(atob(idToken.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/'))) as object) };
  } catch {
    throw new IcmError('bad-credentials', 'The ID token is no JWT. Pass the identity provider’s id_token as it is.');
  }
}

/** When to stop sending a token that ICM has just accepted, by this device's clock, which may be hours off. */
function expiryOf(idToken: string, isNew: boolean): number {
  const now = Date.now() / 1000;
  const { exp = now, iat } = claimsOf(idToken);
  const clockFits = (iat ?? now) <= now && now < exp;
  const lifetime = iat && exp > iat ? exp - iat : undefined;
  return 1000 * (clockFits && !(isNew && lifetime) ? exp : now + (lifetime ?? DEFAULT_LIFETIME_SECONDS));
}

/**
 * Signs in with an external provider's ID token, for which ICM finds or creates the user. A failure leaves the visitor
 * and their basket as they were.
 *
 * @param isNew The provider has issued it just now.
 */
export async function signInWithIdToken(session: Session, idToken: string, isNew = false): Promise<void> {
  if (session.credentials.sync()?.token === idToken) return;
  const { exp = Infinity, email } = claimsOf(idToken);
  const { locale, currency } = await session.shop.configure();
  const send = async <Body>(request: IcmRequest): Promise<Body> =>
    (await session.shop.client.send<Body>({ ...request, locale, currency, secrets: [idToken] })).body;
  const body = { id_token: idToken, options: ['CREATE_USER'] };
  session.newcomer = undefined;
  const user = await send<WireUser | undefined>({ method: 'POST', path: ['users', 'processtoken'], body }).catch(
    (error: IcmError) => {
      const { status = 0 } = error;
      if (status === 401 && exp * 1000 <= Date.now())
        throw new IcmError('bad-credentials', 'The ID token has expired. Pass a fresh one.', { status });
      throw REFUSALS[status] ? new IcmError(...REFUSALS[status], { status }) : error;
    },
  );
  if (!(await readAccount((request) => send({ ...request, token: idToken, isBearer: true })))) {
    const { businessPartnerNo: userId, firstName, lastName } = user ?? {};
    session.newcomer = { idToken, userId, firstName, lastName, email: user?.email ?? email };
    throw new IcmError(
      'no-customer',
      'The identity provider knows this person, but ICM has no customer for them. They can register with <icm-register>.',
    );
  }
  await session.signIn({ idToken, expiresAt: expiryOf(idToken, isNew) });
}
