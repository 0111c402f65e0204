import { IcmError, loadCode, requestPasswordGrant, type Session } from '@icm-elements/core';
import type { IdentityProvider, IdentityProviderFactory } from './provider.js';

const BUILT_IN: Record<string, IdentityProviderFactory> = {
  icm: (session) => ({
    usesPassword: true,
    signIn: async ({ login = '', password = '' }) =>
      session.signIn(await requestPasswordGrant(session.shop, login.trim(), password)),
  }),
  oidc: async (session) => (await loadCode(import('./oidc.js'))).oidcProvider(session),
  punchout: async (session) => (await loadCode(import('./punchout.js'))).punchoutProvider(session),
};

export async function loadProvider(session: Session): Promise<IdentityProvider> {
  const factories = new Map(Object.entries({ ...BUILT_IN, ...globalThis.icmElementsConfig?.identityProviders }));
  const name = session.shop.settings.identityProvider;
  const create = factories.get(name);
  if (create) return create(session);
  throw new IcmError(
    'invalid-setting',
    `Invalid setting: identity-provider is "${name}". Use one of ${[...factories.keys()].join(', ')}.`,
  );
}
