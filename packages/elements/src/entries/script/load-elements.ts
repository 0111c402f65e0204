import { cached } from '@icm-elements/core';
import { define } from '../../base/define.js';
import { diagnose } from '../../base/product/diagnose.js';
import { withCode } from '../../runtime/code.js';
import { runtime } from '../../runtime/runtime.js';
import { discoverElements } from '../discover.js';
import { COMMON_ELEMENTS, OWN_ELEMENTS } from '../generated/script-elements.js';
import { askToReload } from './ask-to-reload.js';
import { importIndex } from './chunks.js';
import { giveHeadStart, type HeadStart, newHeadStart } from './head-start.js';

/** A placeholder that is replaced within this time is not worth its layout. */
const PLACEHOLDER_DELAY_MS = 250;
/** A long page's layout costs more, so it waits longer. */
const REQUESTS_PER_MS = 9;
const MANY_REQUESTS = 100;

const importUpgrade = (): Promise<typeof import('../data-icm/upgrade.js')> => import('../data-icm/upgrade.js');

/** Like `withCode`, and tells the shopper in the element's place if the code is gone. */
const withCodeFor = <Module>(
  element: Element,
  importer: () => Promise<Module>,
  use: (module: Module) => unknown = () => {},
): void => withCode(importer, use, (error) => askToReload(element, error));

function loadRare(element: Element): void {
  withCodeFor(element, importIndex, ({ RARE_ELEMENTS }) => {
    const importer = RARE_ELEMENTS[element.localName];
    if (!importer) return diagnose(({ warnOfUnknownTag }) => warnOfUnknownTag(element));
    giveHeadStart(element, newHeadStart());
    withCodeFor(element, importer);
  });
}

function loadElements(): void {
  /** For the elements that are there at the start. */
  let first: HeadStart | undefined = newHeadStart();
  const { requests } = first;
  const turns = new Map<string, unknown>();

  /** The count waits for no price. On a long page the prices show a frame before the buttons, which take longer. */
  async function defineInTurn(tag: string, own: CustomElementConstructor): Promise<void> {
    // Until all requests of the first scan are there.
    await Promise.resolve();
    const patience = tag === 'icm-basket-count' ? 0 : PLACEHOLDER_DELAY_MS + requests.length / REQUESTS_PER_MS;
    await Promise.race([Promise.allSettled(requests), new Promise((resume) => setTimeout(resume, patience))]);
    if (tag === 'icm-add-to-cart' && requests.length > MANY_REQUESTS && !document.hidden)
      await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    define(tag, own);
  }

  function load(element: Element): void {
    const tag = element.localName;
    const [own, importer] = [OWN_ELEMENTS[tag], COMMON_ELEMENTS[tag]];
    if (tag === 'icm-product') return;
    if (!own && !importer) return loadRare(element);
    giveHeadStart(element, first ?? newHeadStart());
    if (own) cached(turns, tag, () => defineInTurn(tag, own));
    else withCodeFor(element, importer!);
  }

  discoverElements(load, (placeholder) =>
    withCodeFor(placeholder, importUpgrade, ({ upgrade }) => upgrade(placeholder)),
  );
  // While the page is still being parsed, more elements are about to join the requests.
  if (document.readyState !== 'loading') first.shops.forEach((shop) => shop?.catalog.flush());
  // The browser loads its locale data for the first number that it formats, which is best done while ICM answers.
  if (requests.length) setTimeout(() => new Intl.NumberFormat());
  first = undefined;
}

if (globalThis.document && !runtime().isGuest) loadElements();
