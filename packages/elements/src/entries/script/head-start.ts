import type { Shop } from '@icm-elements/core';
import { ContextEvent } from '@lit/context';
import { shopContext } from '../../runtime/shops/contexts.js';
import { loadLanguage } from '../../runtime/language/translate.js';
import { providePageContexts } from '../../runtime/shops/page-providers.js';
import { cleanSku } from '../../base/product/clean-sku.js';
import { isServerRendered, loadTakeOver } from '../../runtime/server-state/detect.js';
import { PREFETCHED_FIELDS } from '../generated/script-elements.js';

/** Those that the first look at the page has found. */
let shops: Set<Shop> | undefined = new Set();

/** Requests what an element will ask for once it is defined, so that its data travels while its code loads and runs. */
export function giveHeadStart(element: Element): Promise<unknown>[] {
  const requests: Promise<unknown>[] = [];
  if (isServerRendered(element)) void loadTakeOver().then((module) => module?.prepare(element));
  else {
    const provider = element.closest('icm-product');
    const sku =
      cleanSku(element.getAttribute('sku')) ||
      cleanSku(provider?.sku ?? (provider?.hasAttribute('sku-from') ? '' : provider?.getAttribute('sku')));
    providePageContexts();
    element.dispatchEvent(
      new ContextEvent(shopContext, element, ({ shop }) => {
        if (!shop) return;
        shops?.add(shop);
        void shop.configure();
        void loadLanguage(shop.language);
        if (sku)
          for (const field of PREFETCHED_FIELDS[element.localName] ?? []) requests.push(shop.catalog[field](sku));
      }),
    );
  }
  return requests;
}

/** Sends the requests now. While the page is still being parsed, more elements are about to join them. */
export function flushHeadStart(): void {
  if (document.readyState !== 'loading') for (const { catalog } of shops!) catalog.flush();
  shops = undefined;
}
