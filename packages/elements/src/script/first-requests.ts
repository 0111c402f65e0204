// Runs before the page's products are upgraded, so that the network works meanwhile.
import { discoverElements } from '../page/discover.js';
import { logOnce } from '../page/report.js';
import { diagnose } from '../product/diagnose.js';
import { deployUrl } from './chunks.js';
import { flushHeadStart, giveHeadStart } from './head-start.js';
import { LAZY_ELEMENTS } from './lazy-elements.js';

const IN_ENTRY = /^icm-(product(-price)?|add-to-cart|basket-count)$/;

/** The prices and stock of the elements that are there at the start. */
export const firstRequests: Promise<unknown>[] = [];

const loading = new Set<string>();
let isFirstLook = true;

function load(element: Element): void {
  const tag = element.localName;
  const define = LAZY_ELEMENTS[tag];
  if (!define && !IN_ENTRY.test(tag)) return diagnose(({ warnOfUnknownTag }) => warnOfUnknownTag(element));
  if (tag === 'icm-product' || tag === 'icm-basket-count') return;
  const requests = giveHeadStart(element);
  if (isFirstLook) firstRequests.push(...requests);
  if (!define || loading.has(tag)) return;
  loading.add(tag);
  define().catch(() => {
    loading.delete(tag);
    warnOfMissingChunks();
  });
}

function warnOfMissingChunks(): void {
  logOnce('error', `Could not load the elements' code from ${deployUrl().href}chunks/. ` + 'Publish the whole dist folder, or name its address in data-deploy-url.');
}

function upgrade(placeholder: Element): void {
  import('../data-icm/upgrade.js').then((module) => module.upgrade(placeholder), warnOfMissingChunks);
}

discoverElements(load, upgrade);
flushHeadStart();
isFirstLook = false;
