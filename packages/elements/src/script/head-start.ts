import { ContextEvent } from '@lit/context';
import { shopContext } from '../contexts.js';
import { loadLanguage } from '../messages/translate.js';
import { providePageContexts } from '../page/page-providers.js';
import { cleanSku } from '../product/clean-sku.js';
import { isServerRendered, loadTakeOver } from '../server-rendering/detect.js';

const BATCHED_FIELDS: Record<string, ('price' | 'stock')[]> = {
  'icm-product-availability': ['stock'],
  'icm-quantity': ['price', 'stock'],
  'icm-product-card': ['price', 'stock'],
  'icm-product-detail': ['price', 'stock'],
};

/** Requests what an element will ask for once its code is here, so that data and code travel together. */
export function giveHeadStart(element: Element): void {
  if (isServerRendered(element)) return void loadTakeOver().then((module) => module?.prepare(element));
  const sku = cleanSku(element.getAttribute('sku')) || cleanSku(element.closest('icm-product')?.sku);
  providePageContexts();
  element.dispatchEvent(
    new ContextEvent(shopContext, element, ({ shop }) => {
      void shop?.configure();
      if (shop) void loadLanguage(shop.language);
      if (sku) for (const field of BATCHED_FIELDS[element.localName] ?? []) void shop?.catalog[field](sku);
    }),
  );
}
