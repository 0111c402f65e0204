import { cleanSku, type Shop } from '@icm-elements/core';
import { ContextEvent } from '@lit/context';
import { loadTakeOver } from '../../base/take-over/load-take-over.js';
import { rulesOf } from '../../base/take-over/rules.js';
import { loadLanguage } from '../../runtime/language/translate.js';
import { isServerRendered } from '../../runtime/server-state/detect.js';
import { shopContext } from '../../runtime/shops/contexts.js';
import { providePageContexts } from '../../runtime/shops/page-providers.js';
import { OWN_ELEMENTS, PREFETCHED_FIELDS } from '../generated/script-elements.js';

/** The shops that were found, and the prices and stock that were asked of them. */
export interface HeadStart {
  shops: Set<Shop>;
  requests: Promise<unknown>[];
}

/** Requests what an element will ask for once it is defined, so that its data travels while its code loads and runs. */
export function giveHeadStart(element: Element, { shops, requests }: HeadStart): void {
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
        shops.add(shop);
        void shop.configure();
        void loadLanguage(shop.language);
        rulesOf(OWN_ELEMENTS[element.localName]).prepare?.(shop, element);
        if (sku)
          for (const field of PREFETCHED_FIELDS[element.localName] ?? []) requests.push(shop.catalog[field](sku));
      }),
    );
  }
}

export const newHeadStart = (): HeadStart => ({ shops: new Set(), requests: [] });
