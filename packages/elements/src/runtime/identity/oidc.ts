import { IcmError, loadCode, type Session, signInWithIdToken } from '@icm-elements/core';
import { stored } from '../storage.js';
import type { CodeFlow } from './oidc-code-flow.js';
import type { IdentityProvider } from './provider.js';
import { takeParameters } from './take-parameters.js';

const RESPONSE_PARAMETERS = ['code', 'state', 'iss', 'session_state', 'error', 'error_description', 'error_uri'];

/** The library is needed only on the way to the provider and back. */
const codeFlow = (): Promise<typeof import('./oidc-code-flow.js')> => loadCode(import('./oidc-code-flow.js'));

/** Signs in through an OpenID Connect provider, or with an ID token that the host page got from one. */
export function oidcProvider(session: Session): IdentityProvider {
  const { settings } = session.shop;
  const flow = stored<CodeFlow>('sessionStorage', 'oidc-flow');
  // The provider's own session outlives ours, and would let the next person at this computer straight in.
  const hasSignedOut = stored<boolean>('localStorage', 'oidc-signed-out');

  async function finishFlow(begun: CodeFlow): Promise<void> {
    // First, so that the provider's answer is still there for another try if the code does not load.
    const { finishCodeFlow } = await codeFlow();
    const parameters = takeParameters(RESPONSE_PARAMETERS);
    flow.write(undefined);
    const idToken = await finishCodeFlow(settings, begun, parameters);
    // If ICM turns this person away, the next try must let them choose another account.
    hasSignedOut.write(true);
    await signInWithIdToken(session, idToken, true);
    hasSignedOut.write(undefined);
    if (begun.returnTo.split('#')[0] !== location.href) location.replace(begun.returnTo);
  }

  async function followHost(supplied: NonNullable<typeof icmElementsConfig>['idToken']): Promise<void> {
    const idToken = await (typeof supplied === 'function' ? supplied() : supplied);
    if (idToken) await signInWithIdToken(session, idToken);
    else if (session.credentials.sync()?.isBearer) await session.signOut();
  }

  return {
    async start() {
      const begun = flow.read();
      const supplied = globalThis.icmElementsConfig?.idToken;
      // A `code` without our `state` is someone else's parameter, or a forgery.
      if (begun && new URLSearchParams(location.search).get('state') === begun.state) await finishFlow(begun);
      else if (supplied !== undefined) await followHost(supplied);
    },
    async signIn({ idToken }) {
      if (idToken) return signInWithIdToken(session, idToken);
      if (!settings.oidcAuthority || !settings.oidcClientId) {
        throw new IcmError(
          'missing-setting',
          'Missing setting: oidc-authority and oidc-client-id. Add both, or supply an ID token.',
        );
      }
      const { url, begun } = await (await codeFlow()).beginCodeFlow(settings, Boolean(hasSignedOut.read()));
      flow.write(begun);
      location.assign(url);
    },
    signOut: () => hasSignedOut.write(true),
  };
}
