import type { DisplayProvider, Session } from '@icm-elements/core';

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
