import { IcmError } from '../errors.js';
import type { Session } from './session.js';

const REFUSALS: Record<number, string> = {
  401: 'ICM does not accept the ID token. Check that ICM trusts this identity provider and client.',
  403: 'The user is disabled in ICM.',
  409: 'ICM has no user for the ID token.',
  422: 'ICM’s policy bars this user.',
};

/** ICM checks the signature. We only need to know when to stop sending it. */
function expiryOf(idToken: string): number {
  try {
    const { exp } = JSON.parse(atob(idToken.split('.')[1]!.replaceAll('-', '+').replaceAll('_', '/'))) as {
      exp?: number;
    };
    return exp ? exp * 1000 : Date.now() + 3_600_000;
  } catch {
    throw new IcmError('bad-credentials', 'The ID token is no JWT. Pass the identity provider’s id_token as it is.');
  }
}

/** Signs in with an external provider's ID token, for which ICM finds or creates the user. */
export async function signInWithIdToken(session: Session, idToken: string): Promise<void> {
  if (session.credentials.sync()?.token === idToken) return;
  const expiresAt = expiryOf(idToken);
  if (expiresAt <= Date.now()) throw new IcmError('bad-credentials', 'The ID token has expired. Pass a fresh one.');
  const { locale, currency } = await session.shop.configure();
  const body = { id_token: idToken, options: ['CREATE_USER'] };
  try {
    await session.shop.client.send({
      method: 'POST',
      path: ['users', 'processtoken'],
      body,
      locale,
      currency,
      secrets: [idToken],
    });
  } catch (error) {
    const { status = 0 } = error as IcmError;
    throw REFUSALS[status]
      ? new IcmError(status === 401 ? 'bad-credentials' : 'not-approved', REFUSALS[status], { status })
      : error;
  }
  await session.signIn({ idToken, expiresAt });
}
