/** Marks the elements inside a server-rendered shadow root. They are about to be replaced, so they never start. */
export const INERT_ATTRIBUTE = 'icm-inert';

/** A declarative shadow root stays a template after `innerHTML`, or where the element was defined first. */
export function inertTemplateOf({ firstElementChild: child }: Element): HTMLTemplateElement | undefined {
  return child?.localName === 'template' && child.hasAttribute('shadowrootmode')
    ? (child as HTMLTemplateElement)
    : undefined;
}

const isLastParsed = (node: Node | null): boolean =>
  node === document || Boolean(node && !node.nextSibling && isLastParsed(node.parentNode));

/** The parser has only just read the start tag, and a server's template may follow. */
export const mayGetTemplate = (element: Element): boolean =>
  document.readyState === 'loading' && !element.firstChild && isLastParsed(element);

/** For an element that has not been defined yet. */
export const isServerRendered = (element: Element): boolean => Boolean(element.shadowRoot ?? inertTemplateOf(element));

/** The id of the message that tells the shopper of missing code. */
export const RELOAD_ADVICE = 'icm-reload';
