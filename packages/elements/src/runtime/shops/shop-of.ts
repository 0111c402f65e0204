import type { Shop } from '@icm-elements/core';
import { ContextEvent } from '@lit/context';
import { shopContext } from './contexts.js';
import { providePageContexts } from './page-providers.js';

/** Also for an element that is not defined yet. Nothing if its settings are faulty. */
export function shopOf(element: Element): Shop | undefined {
  let shop: Shop | undefined;
  providePageContexts();
  element.dispatchEvent(new ContextEvent(shopContext, element, (scope) => (shop = scope.shop)));
  return shop;
}
