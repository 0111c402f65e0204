import { pageFaults } from '../../runtime/faults.js';
import { OWNED_ATTRIBUTE } from '../data-icm/attributes.js';
import { inspect, snippetsShownAsText } from './inspect.js';

/** Without an element, the messages are about the page. */
export type Finding = [element: HTMLElement | undefined, messages: string[]];

const isOurs = (element: Element): boolean => element.localName.startsWith('icm-');

/** The one that the author wrote: not an element inside a card, nor the one inside a placeholder. */
function authorsElement(element: Element): HTMLElement {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (host instanceof Element && isOurs(host)) return authorsElement(host);
  return (element.hasAttribute(OWNED_ATTRIBUTE) ? element.parentElement! : element) as HTMLElement;
}

export function startTagOf(element: Element | undefined): string {
  const attributes = [...(element?.attributes ?? [])].filter(({ name }) => !/^(style|class)$/.test(name));
  return element
    ? `<${[element.localName, ...attributes.map(({ name, value }) => (value ? `${name}="${value}"` : name))].join(' ')}>`
    : 'The page';
}

/** Gathers what was logged and what the markup shows. */
export class FaultList {
  /** What was logged, for as long as the element's start tag stays as it was. */
  readonly #logged = new Map<HTMLElement | undefined, { startTag: string; messages: Set<string> }>();

  #add(message: string, origin: Node | undefined): void {
    const element = origin instanceof Element && origin.isConnected ? authorsElement(origin) : undefined;
    const startTag = startTagOf(element);
    if (this.#logged.get(element)?.startTag !== startTag) this.#logged.set(element, { startTag, messages: new Set() });
    this.#logged.get(element)!.messages.add(message);
  }

  /** In the page's order. */
  find(): Finding[] {
    for (const [message, origin] of pageFaults().unshown.splice(0)) this.#add(message, origin);
    for (const [element, { startTag }] of this.#logged)
      if (element?.isConnected === false || startTag !== startTagOf(element)) this.#logged.delete(element);
    const faults = new Map([...this.#logged].map(([element, { messages }]) => [element, [...messages]]));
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
}
