import type { ProductContext } from '@icm-elements/core';
import { ContextEvent } from '@lit/context';
import { productContext, type ProductScope } from '../shops/contexts.js';
import { providePageContexts } from '../shops/page-providers.js';

const DETACHED_POLL_MS = 100;

/**
 * Calls back with the product context of an element, or the one round it: now, or as soon as there is one, and after
 * each change. Returns the function that stops.
 */
export function watchProduct(element: Element, listener: (context: ProductContext) => void): () => void {
  if (!element?.dispatchEvent)
    throw new TypeError(`watchProduct needs an element, but got ${element as unknown as string}.`);
  let context: ProductContext | undefined;
  let unsubscribe: (() => void) | undefined;
  let isActive = true;
  /** The changes of one update are told once, after it. */
  let isDue = true;

  function tell(): void {
    isDue = false;
    try {
      if (isActive && context) listener(context);
    } catch (error) {
      reportError(error);
    }
  }

  function hear(scope: ProductScope | undefined, next?: () => void): void {
    if (next !== unsubscribe) unsubscribe?.();
    [context, unsubscribe] = [scope?.context, next];
    if (!isDue) queueMicrotask(tell);
    isDue = true;
  }

  function ask(): void {
    if (!isActive) return;
    if (!element.isConnected) return void setTimeout(ask, DETACHED_POLL_MS);
    providePageContexts();
    // A provider ignores requests from its own element, so a stand-in asks.
    const consumer = { dispatchEvent: (event: Event) => element.dispatchEvent(event) } as Element;
    element.dispatchEvent(new ContextEvent(productContext, consumer, hear, true));
    tell();
  }

  ask();
  return () => {
    isActive = false;
    unsubscribe?.();
  };
}
