import type { Customer } from '@icm-elements/core';
import type { SignInInput } from '../identity/provider.js';
import type { PageSession } from '../session/page-sessions.js';
import { pageShop } from '../shops/page-shop.js';

async function pageSession(): Promise<PageSession> {
  const shop = pageShop();
  return (await import('../session/page-sessions.js')).pageSessionOf(shop);
}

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
