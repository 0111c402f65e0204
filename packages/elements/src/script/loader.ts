// The entry of icm-elements.js. It holds Lit, the catalogue, the two providers and what nearly every page shows;
// all else comes when a page uses it.
import { discoverElements } from '../page/discover.js';
import { diagnose } from '../product/diagnose.js';
import { deployUrl } from './chunks.js';
import '../product-price/define.js';
import '../add-to-cart/define.js';
import '../basket-count/define.js';
import { logOnce } from '../page/report.js';
import { giveHeadStart } from './head-start.js';
import { LAZY_ELEMENTS } from './lazy-elements.js';

const loading = new Set<string>();

function load(element: Element): void {
  const tag = element.localName;
  const define = LAZY_ELEMENTS[tag];
  if (!define) return diagnose(({ warnOfUnknownTag }) => warnOfUnknownTag(element));
  giveHeadStart(element);
  if (loading.has(tag)) return;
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

// After the rest of this file has run, since chunks need what it exports.
queueMicrotask(() => discoverElements(load, upgrade));
