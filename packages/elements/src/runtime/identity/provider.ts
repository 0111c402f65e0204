import { type DisplayProvider, IcmError, requestPasswordGrant, type Session } from '@icm-elements/core';

export interface SignInInput {
  login?: string;
  password?: string;
  idToken?: string;
}

/** A way to sign in. All members are optional. */
export interface IdentityProvider {
  /** Whether `<icm-login>` shows a login and password form, rather than one button. */
  readonly usesPassword?: boolean;
  /** Runs once as the page starts, before any customer data or basket is requested. */
  start?(): Promise<void>;
  /** Ends in `session.signIn(…)`, or leaves the page. Without it, `<icm-login>` offers nothing. */
  signIn?(input: SignInInput): Promise<void>;
  /** Runs beside the session's own sign-out. */
  signOut?(): Promise<void> | void;
  /** While set, `<icm-checkout-button>` runs this in place of leading to the storefront. */
  readonly transfer?: () => Promise<void>;
  /** Display rules for this shop's products. */
  readonly display?: DisplayProvider;
}

export type IdentityProviderFactory = (session: Session) => IdentityProvider | Promise<IdentityProvider>;

const BUILT_IN: Record<string, IdentityProviderFactory> = {
  icm: (session) => ({
    usesPassword: true,
    signIn: async ({ login = '', password = '' }) =>
      session.signIn(await requestPasswordGrant(session.shop, login.trim(), password)),
  }),
  oidc: async (session) => (await import('./oidc.js')).oidcProvider(session),
  punchout: async (session) => (await import('./punchout.js')).punchoutProvider(session),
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
