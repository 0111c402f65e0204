import type { IcmAnswer } from '../http/client.js';
import type { Shop } from '../shop.js';
import { track } from '../util/tracked.js';

export async function askForTokens(shop: Shop, form: Record<string, string>): Promise<IcmAnswer<unknown>> {
  const { locale, currency } = await shop.configure();
  return shop.client.send({ method: 'POST', path: ['token'], body: new URLSearchParams(form), locale, currency });
}

/** Asks for the token that a first add will need. It stores nothing. The caller clears `earlyGrant` once the add has ended. */
export function askAheadForToken(shop: Shop): void {
  shop.earlyGrant ??= track(askForTokens(shop, { grant_type: 'anonymous' }));
}
