import { loadSession } from '../session/current-shop.js';
import type { PageSession } from '../session/page-session.js';
import { pageShop } from '../shops/page-shop.js';

type Method = 'signIn' | 'signOut' | 'findCustomer';

/** The session's code comes with the first call. */
const lazy = <Name extends Method>(name: Name): PageSession[Name] =>
  (async (input?: never) => (await loadSession(pageShop()))[name](input)) as PageSession[Name];

/** Signs in to the page's shop: with `login` and `password`, with an `idToken`, or by the provider's own flow. */
export const signIn = lazy('signIn');

export const signOut = lazy('signOut');

/** Who is signed in to the page's shop. `icm-session-change` tells when that changes. */
export const session = {
  /** Nothing for an anonymous visitor. */
  get: lazy('findCustomer'),
  signIn,
  signOut,
};
