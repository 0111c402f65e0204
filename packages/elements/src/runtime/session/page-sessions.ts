import type { Shop } from '@icm-elements/core';
import { basketViewOf } from '../basket/basket-views.js';
import { pagePart } from '../runtime.js';
import { cookieNameFor } from './cookie-name.js';
import { PageSession } from './page-session.js';

function createSession(shop: Shop, cookieName: string): PageSession {
  const page = new PageSession(shop, cookieName);
  // Also on a page that shows no basket: the shopper may go straight on to the storefront.
  const finishMerge = (): void => {
    if (page.session.tokens.readRecord().pendingMerge) void basketViewOf(page, shop).store.refresh();
  };
  page.session.subscribe((change) => change === 'visitor' && queueMicrotask(finishMerge));
  return page;
}

export function pageSessionOf({ anonymous, settings }: Shop): PageSession {
  const name = cookieNameFor(settings);
  return pagePart(`session ${name}`, () => createSession(anonymous, name));
}
