// What `?icm-debug` shows. It is for authors, in English like the console.
import { adoptStyles, html, render } from 'lit';
import { unshownFaults } from '../../runtime/faults.js';
import { OWNED_ATTRIBUTE } from '../data-icm/attributes.js';
import { FAULT_COLOR, styles } from './debug-view.styles.js';
import { inspect, snippetsShownAsText } from './inspect.js';

const POLL_MS = 500;

/** What was logged, for as long as the element's start tag stays as it was. Without an element, it is about the page. */
const logged = new Map<HTMLElement | undefined, { startTag: string; messages: Set<string> }>();
/** With the outline that each had before. */
const outlined = new Map<HTMLElement, string>();

const host = document.createElement('div');
const root = host.attachShadow({ mode: 'open' });
adoptStyles(root, [styles]);

const isOurs = (element: Element): boolean => element.localName.startsWith('icm-');

/** The one that the author wrote: not an element inside a card, nor the one inside a placeholder. */
function authorsElement(element: Element): HTMLElement {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (host instanceof Element && isOurs(host)) return authorsElement(host);
  return (element.hasAttribute(OWNED_ATTRIBUTE) ? element.parentElement! : element) as HTMLElement;
}

function startTagOf(element: Element | undefined): string {
  const attributes = [...(element?.attributes ?? [])].filter(({ name }) => !/^(style|class)$/.test(name));
  return element
    ? `<${[element.localName, ...attributes.map(({ name, value }) => (value ? `${name}="${value}"` : name))].join(' ')}>`
    : 'The page';
}

function addFault(message: string, origin: Node | undefined): void {
  const element = origin instanceof Element && origin.isConnected ? authorsElement(origin) : undefined;
  const startTag = startTagOf(element);
  if (logged.get(element)?.startTag !== startTag) logged.set(element, { startTag, messages: new Set() });
  logged.get(element)!.messages.add(message);
}

function findFaults(): [HTMLElement | undefined, string[]][] {
  for (const [element, { startTag }] of logged)
    if (element?.isConnected === false || startTag !== startTagOf(element)) logged.delete(element);
  const faults = new Map([...logged].map(([element, { messages }]) => [element, [...messages]]));
  for (const element of [...document.querySelectorAll('*')].filter(isOurs)) {
    const [messages, written] = [inspect(element), authorsElement(element)];
    // For an unknown tag, the suggestion says all that the log did.
    if (messages.length)
      faults.set(written, [...((element.matches(':defined') && faults.get(written)) || []), ...messages]);
  }
  for (const element of document.body ? snippetsShownAsText() : [])
    faults.set(element, ['A snippet shows as text here. Paste it into an HTML block, or the editor’s source view.']);
  return [...faults].sort(([a], [b]) =>
    !a || (b && a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING) ? -1 : 1,
  );
}

/** Through the style object, which no Content Security Policy forbids. */
function outline(elements: HTMLElement[]): void {
  for (const [element, before] of outlined) {
    if (elements.includes(element)) continue;
    element.style.outline = before;
    outlined.delete(element);
  }
  for (const element of elements.filter((each) => !outlined.has(each))) {
    outlined.set(element, element.style.outline);
    element.style.outline = `3px dashed ${FAULT_COLOR}`;
  }
}

let shown: ReturnType<typeof findFaults> = [];

function placeMarkers(): void {
  root.querySelectorAll<HTMLElement>('.marker').forEach((marker, index) => {
    const element = shown[index]![0];
    // An element without a box of its own is where its content is.
    const range = new Range();
    if (element?.isConnected) range.selectNode(element);
    const box = element?.getClientRects()[0] ?? range.getClientRects()[0];
    Object.assign(marker.style, {
      visibility: box ? '' : 'hidden',
      left: `${Math.max(box?.left ?? 0, 16)}px`,
      top: `${box?.top}px`,
    });
  });
}

function update(): void {
  for (const [message, origin] of unshownFaults.splice(0)) addFault(message, origin);
  shown = findFaults();
  outline(shown.flatMap(([element]) => element ?? []));
  const items = shown.map(
    ([element, messages], index) => html`<li>
      <button type="button" @click=${() => element?.scrollIntoView({ block: 'start' })}>
        <span class="number">${index + 1}</span>
        <span><code>${startTagOf(element)}</code>${messages.map((message) => html`<span class="message">${message}</span>`)}</span>
      </button>
    </li>`,
  );
  const verdict = items.length ? `${items.length} to fix` : 'nothing to fix';
  render(
    html`<aside lang="en" dir="ltr" aria-label="ICM Elements debugging">
      ${shown.map((_, index) => html`<span class="marker" aria-hidden="true">${index + 1}</span>`)}
      <details open><summary>ICM Elements: ${verdict}</summary><ol>${items}</ol></details>
    </aside>`,
    root,
  );
  placeMarkers();
  // Outside the body, which some hosts swap and others transform.
  if (!host.isConnected) document.documentElement.append(host);
}

/** Not on import: a single-file build runs every module, with or without `?icm-debug`. */
export function showPanel(): void {
  setInterval(update, POLL_MS);
  addEventListener('scroll', placeMarkers, { capture: true, passive: true });
}
