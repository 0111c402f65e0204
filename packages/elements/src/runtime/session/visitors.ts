// The part of sign-in that every page needs: noticing it. The rest loads once there is someone to look up.
import { type ApiToken, findApiToken, IcmError, isCustomerToken, type Session, type Shop } from '@icm-elements/core';
import { cookieNameFor, readCookies } from './cookie-name.js';
import { onReturn } from '../recovery.js';

const POLL_MS = 1000;

export interface Visitor {
  /** Their view of each anonymous shop. Missing while they are known to be anonymous. */
  shops?: WeakMap<Shop, Shop>;
  /** Who to call when they get a token. Missing once they may have one. */
  awaitingToken?: Set<() => void>;
  /** Looks at the cookie. The session takes this over once it has loaded. */
  check(): void;
}

const visitors = new Map<string, Visitor>();
let announceChange: (() => void) | undefined;

export const onVisitorChange = (listener: () => void): void => void (announceChange = listener);

/** Drops all that was loaded for the visitor so far, answers in flight included, and has the page ask anew. */
export function changeVisitor(visitor: Visitor, mayBeCustomer: boolean): void {
  visitor.shops = mayBeCustomer ? new WeakMap() : undefined;
  announceChange?.();
}

export function expectToken(visitor: Visitor): void {
  visitor.awaitingToken?.forEach((listener) => listener());
  visitor.awaitingToken = undefined;
}

const loadSession = (shop: Shop): Promise<Session> =>
  import('./page-sessions.js').then(
    ({ pageSessionOf }) => pageSessionOf(shop).session,
    () =>
      Promise.reject(new IcmError('unreachable', 'Could not load the sign-in code. Publish the whole dist folder.')),
  );

export function visitorOf(shop: Shop): Visitor {
  const name = cookieNameFor(shop.settings);
  const known = visitors.get(name);
  if (known) return known;

  const readToken = (): ApiToken | undefined => findApiToken(readCookies(), name);
  const hasProvider = shop.settings.identityProvider !== 'icm';
  const first = readToken();
  const visitor: Visitor = {
    shops: hasProvider || (first && isCustomerToken(first)) ? new WeakMap() : undefined,
    awaitingToken: hasProvider || first ? undefined : new Set(),
    check() {
      const token = readToken();
      if (token) expectToken(visitor);
      if (token && !visitor.shops && isCustomerToken(token)) changeVisitor(visitor, true);
    },
  };
  visitors.set(name, visitor);
  // A provider may have to take secrets out of the address bar, whatever the page shows.
  if (hasProvider) loadSession(shop).catch(() => {});

  const check = (): void => visitor.check();
  // Not every browser announces a changed cookie, and none an expired one.
  setInterval(check, POLL_MS);
  (globalThis as { cookieStore?: EventTarget }).cookieStore?.addEventListener('change', check);
  onReturn(check);
  return visitor;
}

/** The shop as whoever is signed in sees it. */
export function shopForVisitor(anonymous: Shop): Shop {
  const { shops } = visitorOf(anonymous);
  if (shops && !shops.has(anonymous))
    shops.set(
      anonymous,
      anonymous.forViewer(async () => (await loadSession(anonymous)).viewer()),
    );
  return shops?.get(anonymous) ?? anonymous;
}
