import type { Customer } from '@icm-elements/core';
import type { SignInInput } from '../identity/provider.js';
import { loadSession } from '../session/current-shop.js';
import type { PageSession } from '../session/page-session.js';
import { pageShop } from '../shops/page-shop.js';

const pageSession = (): Promise<PageSession> => loadSession(pageShop());

/** Signs in to the page's shop: with `login` and `password`, with an `idToken`, or by the provider's own flow. */
export const signIn = async (input?: SignInInput): Promise<void> => (await pageSession()).signIn(input);

export const signOut = async (): Promise<void> => (await pageSession()).signOut();

/** Who is signed in to the page's shop. `icm-session-change` tells when that changes. */
export const session = {
  /** Nothing for an anonymous visitor. */
  get: async (): Promise<Customer | undefined> => (await (await pageSession()).session.identify())?.customer,
  signIn,
  signOut,
};
