import { BasketStore, localLock, memoryTokenStore, requestPasswordGrant, Session } from '@icm-elements/core';
import { openShop } from './helpers.js';

export const [PRIVATE, BUSINESS] = ['private@example.com', 'business@example.com'];
export const item = (sku, quantity = 1) => ({ sku, quantity });
export const linesOf = ({ basket }) => basket?.lines.map(({ sku, quantity }) => `${quantity} ${sku}`);

export function memoryVisitStore() {
  let held;
  return { read: () => held && JSON.parse(held), write: (value) => void (held = JSON.stringify(value)) };
}

/** Tabs that share their tokens and their lock. */
export async function openBrowser(t, switches, settings, page) {
  const opened = await openShop(t, switches, settings, page);
  const { shop, sandbox } = opened;
  const shared = { tokens: memoryTokenStore(), lock: localLock() };
  function openTab() {
    const session = new Session(shop, shared);
    const signIn = async (login) => session.signIn(await requestPasswordGrant(shop, login, 'sandbox'));
    return {
      session,
      signIn,
      store: new BasketStore(shop, session),
      view: () => shop.forViewer(() => session.viewer()),
    };
  }
  const signInAtStorefront = (login) =>
    shared.tokens.write({ apiToken: sandbox.tokenFor(login), type: 'user', isAnonymous: false, creator: 'icm' });
  return { ...opened, ...shared, ...openTab(), openTab, signInAtStorefront };
}
