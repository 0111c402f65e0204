import { cached, type Shop } from '@icm-elements/core';
import { needSanitizer } from '../../runtime/html/sanitizer.js';
import { loadLanguage } from '../../runtime/language/translate.js';
import { pagePart } from '../../runtime/runtime.js';
import { inertTemplateOf } from '../../runtime/server-state/detect.js';
import { absorbState, correctState, pageState } from '../../runtime/server-state/page-state.js';
import { shopOf } from '../../runtime/shops/shop-of.js';
import { rulesOf } from './rules.js';
import { isInUse, replaceKeepingInput } from './shopper-input.js';

/** After this, a price that may be wrong gives way to a placeholder. */
const PATIENCE_MS = 3000;
const POLL_MS = 50;

/** Elements that take over together: one that is in no other, and all inside it. They depend on each other's contexts. */
interface Group {
  replacements: Map<Element, () => void>;
  replaced: Promise<void>;
}

const wait = (ms?: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));
const isOurs = (element: Element): boolean => element.localName.startsWith('icm-');
const oursIn = (root: ParentNode): Element[] => [...root.querySelectorAll('*')].filter(isOurs);

const pageGroups = (): WeakMap<Element, Group> =>
  pagePart('take-over', () => {
    // The element that holds the state may be the last whose code arrives.
    oursIn(document).forEach(absorbState);
    return new WeakMap();
  });

/** With those in its shadow root, however deep. */
const withNested = (element: Element): Element[] => [
  element,
  ...(element.shadowRoot ? oursIn(element.shadowRoot) : []).flatMap(withNested),
];

/** Gathers all that the element needs to render as the server did, or to correct it. */
export async function prepare(element: Element): Promise<void> {
  pageGroups();
  absorbState(element);
  // Another element that arrived with this one may hold the state.
  await Promise.resolve();
  const shop = shopOf(element);
  if (!shop) return;
  void shop.configure();
  await Promise.all([
    correctState(shop),
    pageState().holdsHtml && showsRichText(element) && needSanitizer().attempt,
    customElements.whenDefined(element.localName).then(() => prepareParts(element, shop)),
    loadLanguage(shop.language),
  ]);
  await loadLanguage(shop.language);
}

const prepareParts = (element: Element, shop: Shop): Promise<unknown> =>
  Promise.all(withNested(element).map((each) => rulesOf(each.constructor).prepare?.(shop, each)));

const showsRichText = (element: Element): boolean =>
  withNested(element).some(({ shadowRoot }) => shadowRoot?.querySelector('.rich'));

/** Calls `replace` once the element can render without a placeholder, at a moment that the shopper will not notice. */
export async function takeOver(element: Element, replace: () => void): Promise<void> {
  if (inertTemplateOf(element)) {
    // Nothing shows meanwhile, so there is nothing to wait for.
    void prepare(element);
    await Promise.resolve();
    return replace();
  }
  let root = element;
  for (let above = element.parentElement; above; above = above.parentElement) if (isOurs(above)) root = above;
  const group = cached(pageGroups(), root, () => gather(root));
  group.replacements.set(element, replace);
  return group.replaced;
}

function gather(root: Element): Group {
  const replacements = new Map<Element, () => void>();
  const members = (): Element[] => [root, ...oursIn(root)].filter((element) => element.shadowRoot);
  const replaced = new Promise<void>((resolve) => {
    void whenReady(members()).then(() => {
      pageGroups().delete(root);
      // In the document's order, so that each finds its provider at work.
      const hosts = [...new Set([...members(), ...replacements.keys()])].filter((host) => replacements.has(host));
      return replaceKeepingInput(hosts, () => {
        resolve();
        for (const host of hosts) replacements.get(host)!();
      });
    });
  });
  return { replacements, replaced };
}

async function whenReady(members: Element[]): Promise<void> {
  const needs = members.flatMap((member) => [prepare(member), customElements.whenDefined(member.localName)]);
  await Promise.race([Promise.allSettled(needs), wait(PATIENCE_MS)]);
  // Those that were defined just now are still on their way here.
  await wait();
  while (isInUse(members)) await wait(POLL_MS);
}
