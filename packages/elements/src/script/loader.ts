// The entry of icm-elements.js. It holds Lit, the catalogue and the two providers; all else comes when a page uses it.
import { deployUrl } from './chunks.js';
import '../product/define.js';
import { logOnce } from '../page/report.js';
import { discoverElements } from './discover.js';
import { giveHeadStart } from './head-start.js';
import { LAZY_ELEMENTS } from './lazy-elements.js';

const loading = new Set<string>();

function load(element: Element): void {
  const tag = element.localName;
  const define = LAZY_ELEMENTS[tag];
  if (!define) return;
  giveHeadStart(element);
  if (loading.has(tag)) return;
  loading.add(tag);
  define().catch(() => {
    loading.delete(tag);
    logOnce(
      'error',
      `Could not load the elements' code from ${deployUrl().href}chunks/. ` +
        'Publish the whole dist folder, or name its address in data-deploy-url.',
    );
  });
}

// After the rest of this file has run, since chunks need what it exports.
queueMicrotask(() => discoverElements(load));
