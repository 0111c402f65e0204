import { logOnce } from '../../runtime/report.js';
import { pagePart } from '../../runtime/runtime.js';
import { RELOAD_ADVICE } from '../../runtime/server-state/detect.js';
import { pageSettings } from '../../runtime/settings/page-settings.js';
import { attributesFor, isTrustedSetting, OWNED_ATTRIBUTE, tagFor } from './attributes.js';

function createState(): { observer: MutationObserver; given: WeakMap<Element, Map<string, string>> } {
  // Children may still be coming from the parser, and a morph takes ours away.
  const observer = new MutationObserver((records) =>
    new Set(records.map(({ target }) => target as Element)).forEach(sync),
  );
  return { observer, given: new WeakMap() };
}

const pageState = (): ReturnType<typeof createState> => pagePart('own placeholders', createState);

/** Puts the real element into a `data-icm` placeholder, round what that holds, and keeps it in step. */
export function upgrade(placeholder: Element): void {
  pageState().observer.observe(placeholder, { attributes: true, childList: true });
  placeholder.querySelector(`:scope > #${RELOAD_ADVICE}`)?.remove();
  sync(placeholder);
}

function sync(placeholder: Element): void {
  const name = placeholder.getAttribute('data-icm');
  const tag = tagFor(name ?? '');
  if (!tag && name !== null)
    logOnce('warn', `data-icm="${name}" names no element. Use one such as product-card.`, placeholder);
  // A server or a clone may have left one.
  let element = placeholder.querySelector(`:scope > [${OWNED_ATTRIBUTE}]`);
  if (element && element.localName !== tag) {
    element.replaceWith(...element.childNodes);
    element = null;
  }
  if (!tag) return;
  element ??= document.createElement(tag);

  const wanted = new Map([[OWNED_ATTRIBUTE, ''], ...permitted(placeholder, tag)]);
  const settable = attributesFor(
    tag,
    element.getAttributeNames().map((each) => [`data-${each}`, '']),
  );
  const { given } = pageState();
  const before = given.get(element) ?? new Map(settable.map(([each]) => [each, element.getAttribute(each)!]));
  for (const each of before.keys()) if (!wanted.has(each)) element.removeAttribute(each);
  // Only what has changed, since others set attributes too, such as a search on its list.
  for (const [each, value] of wanted) if (before.get(each) !== value) element.setAttribute(each, value);
  given.set(element, wanted);

  const others = [...placeholder.childNodes].filter((child) => child !== element);
  if (others.length) element.append(...others);
  if (element.parentNode !== placeholder) placeholder.append(element);
}

/** Whoever may write sanitised HTML must not be able to lead a page's shoppers to another server. */
function permitted(placeholder: Element, tag: string): [string, string][] {
  const all = attributesFor(
    tag,
    [...placeholder.attributes].map(({ name, value }) => [name, value]),
  );
  const { url } = pageSettings();
  return all.filter(([name, value]) => {
    if (!url || !isTrustedSetting(name)) return true;
    if (name !== 'url' || value !== url)
      logOnce(
        'warn',
        `data-${name} is ignored, since the page has its own ICM. Use <icm-shop ${name}="…">.`,
        placeholder,
      );
    return false;
  });
}
