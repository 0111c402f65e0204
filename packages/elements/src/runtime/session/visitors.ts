// The part of sign-in that every page needs: noticing it. The rest loads once there is someone to look up.
import { type ApiToken, cached, findApiToken, type FindViewer, isCustomerToken, type Shop } from '@icm-elements/core';
import { onReturn } from '../recovery.js';
import { listen, onClose, pagePart } from '../runtime.js';
import { announceShopChange } from '../shops/shop-change.js';
import { cookieNameFor, readCookies } from './cookie-name.js';
import { visitEntry } from './visit-entry.js';

const POLL_MS = 1000;

export interface Visitor {
  /** Their view of each anonymous shop. Missing while they are known to be anonymous. */
  shops?: WeakMap<Shop, Shop>;
  /** Stands for the customer, who may see several shops in turn. */
  visit?: object;
  /** Who to call when they get a token. Missing once they may have one. */
  awaitingToken?: Set<() => void>;
  /** Looks at the cookie. The session takes this over once it has loaded. */
  check(): void;
}

/** Drops all that was loaded for the visitor so far, answers in flight included, and has the page ask anew. */
export function changeVisitor(visitor: Visitor, mayBeCustomer: boolean, visit?: object): void {
  visitor.visit = visit;
  visitor.shops = mayBeCustomer ? new WeakMap() : undefined;
  announceShopChange();
}

export function expectToken(visitor: Visitor): void {
  visitor.awaitingToken?.forEach((listener) => listener());
  visitor.awaitingToken = undefined;
}

export function visitorOf({ settings }: Shop): Visitor {
  const name = cookieNameFor(settings);
  return pagePart(`visitor ${name}`, () => watchCookie(name, settings.identityProvider !== 'icm'));
}

function watchCookie(name: string, hasProvider: boolean): Visitor {
  const readToken = (): ApiToken | undefined => findApiToken(readCookies(), name);
  const first = readToken();
  // The visit has ended elsewhere, and the session's code will not load to see that.
  if (!first && !hasProvider) visitEntry(name).write(undefined);
  const visitor: Visitor = {
    shops: hasProvider || (first && isCustomerToken(first)) ? new WeakMap() : undefined,
    awaitingToken: hasProvider || first ? undefined : new Set(),
    check() {
      const token = readToken();
      if (token) expectToken(visitor);
      if (token && !visitor.shops && isCustomerToken(token)) changeVisitor(visitor, true);
    },
  };

  const check = (): void => visitor.check();
  // Not every browser announces a changed cookie, and none an expired one.
  const timer = setInterval(check, POLL_MS);
  onClose(() => clearInterval(timer));
  listen((globalThis as { cookieStore?: EventTarget }).cookieStore, 'change', check);
  onReturn(check);
  return visitor;
}

/** The shop as the present visitor sees it. `findViewer` looks a customer up. */
export function shopForVisitor({ anonymous }: Shop, findViewer: FindViewer): Shop {
  const visitor = visitorOf(anonymous);
  const create = (): Shop => Object.assign(anonymous.forViewer(findViewer), { visit: (visitor.visit ??= {}) });
  return visitor.shops ? cached(visitor.shops, anonymous, create) : anonymous;
}
