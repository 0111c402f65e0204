// The entry of icm-elements.js. It holds Lit, the catalogue and the two providers; all else comes when a page uses it.
import { discoverElements } from '../page/discover.js';
import { deployUrl } from './chunks.js';
import '../product/define.js';
import { logOnce } from '../page/report.js';
import { giveHeadStart } from './head-start.js';
import { LAZY_ELEMENTS } from './lazy-elements.js';

const loading = new Set<string>();

function load(element: Element): void {
  const tag = element.localName;
  const define = LAZY_ELEMENTS[tag];
  if (!define) return warnOfUnknown(element);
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

/** After a moment, in which the shop may define an element of its own by that name. */
function warnOfUnknown(element: Element): void {
  const message = `There is no <${element.localName}>. Check its spelling, or add ?icm-debug to the page's URL.`;
  setTimeout(() => element.matches(':defined') || logOnce('warn', message, element), 1000);
}

function upgrade(placeholder: Element): void {
  import('../data-icm/upgrade.js').then((module) => module.upgrade(placeholder), warnOfMissingChunks);
}

// After the rest of this file has run, since chunks need what it exports.
queueMicrotask(() => discoverElements(load, upgrade));
