import type { Session } from '@icm-elements/core';
import { onReturn } from '../recovery.js';
import { listen, onClose } from '../runtime.js';

/** Signs that come together, such as a tab's return and its focus, lead to one read. */
const GATHER_MS = 50;
/** The storefront writes the cookie first and merges afterwards, and nothing tells when it has. */
const AFTER_SIGN_IN_MS = [1000, 2500, 5000, 10_000, 20_000];
const BASKET_WRITE = /\/INTERSHOP\/rest\/.*\/(baskets\/[^/]+\/\w+|orders)\b/;

/** Calls back whenever something outside the kit may have changed the basket. */
export function onOutsideChange(session: Session, listener: () => void): void {
  let gathering: number | undefined;
  const soon = (): void => {
    clearTimeout(gathering);
    gathering = window.setTimeout(listener, GATHER_MS);
  };
  onReturn(soon);
  // A window beside the storefront's never becomes hidden.
  listen(window, 'focus', soon);
  afterStorefrontSignIn(session, soon);
  if (session.shop.settings.storefront === 'pwa') onHostWrite(soon);
}

function afterStorefrontSignIn({ credentials, tokens }: Session, listener: () => void): void {
  let wasGuest = credentials.sync()?.isCustomer === false;
  let timers: number[] = [];
  const stop = (): void => timers.forEach(clearTimeout);
  onClose(stop);
  credentials.subscribe((by) => {
    const isCustomer = credentials.sync()?.isCustomer;
    if (!isCustomer) stop();
    else if (by === 'foreign' && wasGuest && !tokens.readRecord().pendingMerge)
      timers = AFTER_SIGN_IN_MS.map((delay) => window.setTimeout(listener, delay));
    wasGuest = isCustomer === false;
  });
}

/** Inside a PWA's page, its requests show in the page's timeline. Unlike ours, they are XMLHttpRequests. */
function onHostWrite(listener: () => void): void {
  const observer = new PerformanceObserver((list) => {
    const entries = list.getEntries() as PerformanceResourceTiming[];
    if (entries.some(({ name, initiatorType }) => initiatorType === 'xmlhttprequest' && BASKET_WRITE.test(name)))
      listener();
  });
  observer.observe({ type: 'resource' });
  onClose(() => observer.disconnect());
}
