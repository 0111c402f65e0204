import { define } from '../../base/define.js';
import { diagnose } from '../../base/product/diagnose.js';
import { logOnce } from '../../runtime/report.js';
import { discoverElements } from '../discover.js';
import { LAZY_ELEMENTS, OWN_ELEMENTS } from '../generated/script-elements.js';
import { deployUrl } from './chunks.js';
import { flushHeadStart, giveHeadStart } from './head-start.js';

/** A placeholder that is replaced within this time is not worth its layout. */
const PLACEHOLDER_DELAY_MS = 250;

const loading = new Set<string>();
/** The prices and stock of the elements that are there at the start. */
let firstRequests: Promise<unknown>[] | undefined = [];
const firstAnswers = Promise.resolve(firstRequests).then((requests) =>
  Promise.race([Promise.allSettled(requests), new Promise((resume) => setTimeout(resume, PLACEHOLDER_DELAY_MS))]),
);

function load(element: Element): void {
  const tag = element.localName;
  const [own, lazy] = [OWN_ELEMENTS[tag], LAZY_ELEMENTS[tag]];
  if (tag === 'icm-product') return;
  if (!own && !lazy) return diagnose(({ warnOfUnknownTag }) => warnOfUnknownTag(element));
  const requests = giveHeadStart(element);
  firstRequests?.push(...requests);
  if (loading.has(tag)) return;
  loading.add(tag);
  (own ? firstAnswers.then(() => define(tag, own)) : lazy!()).catch(() => {
    loading.delete(tag);
    warnOfMissingChunks();
  });
}

function warnOfMissingChunks(): void {
  logOnce(
    'error',
    `Could not load the elements' code from ${deployUrl().href}chunks/. ` +
      'Publish the whole dist folder, or name its address in data-deploy-url.',
  );
}

function upgrade(placeholder: Element): void {
  import('../data-icm/upgrade.js').then((module) => module.upgrade(placeholder), warnOfMissingChunks);
}

discoverElements(load, upgrade);
flushHeadStart();
// The browser loads its locale data for the first number that it formats, which is best done while ICM answers.
if (firstRequests.length) setTimeout(() => new Intl.NumberFormat());
firstRequests = undefined;
