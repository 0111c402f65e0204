import type { SignInInput } from '../identity/provider.js';
import { pageSettings } from '../page/page-settings.js';
import { ShopScope } from '../shop/shop-scope.js';
import type { PageSession } from './page-sessions.js';

async function pageSession(): Promise<PageSession> {
  const { shop, error } = new ShopScope(pageSettings);
  if (!shop) throw error!;
  return (await import('./page-sessions.js')).pageSessionOf(shop);
}

/** Signs in to the page's shop: with `login` and `password`, with an `idToken`, or by the provider's own flow. */
export const signIn = async (input?: SignInInput): Promise<void> => (await pageSession()).signIn(input);

export const signOut = async (): Promise<void> => (await pageSession()).signOut();
