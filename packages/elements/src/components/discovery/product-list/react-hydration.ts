// React compares the DOM with what its server wrote, at a time that we cannot know. So nothing here waits for it.

/** React's mark for the end of a boundary. While it hydrates, it reads no sibling beyond one. */
const END_MARK = '/$';

const isEndMark = (node: Node | null): boolean => node instanceof Comment && node.data === END_MARK;

/** Keeps React from taking this child, and all after it, for a mismatch. */
export function hideFromHydration(first: Element): void {
  if (!isEndMark(first.previousSibling)) first.before(new Comment(END_MARK));
}

/** Removes a child, and the mark that hid it. */
export function removeHidden(child: Element): void {
  if (isEndMark(child.previousSibling)) child.previousSibling!.remove();
  child.remove();
}

const isInReact = (node: Node | null): boolean =>
  Boolean(node && (Object.keys(node).some((key) => key.startsWith('__reactContainer$')) || isInReact(node.parentNode)));

/** React looks for a template's children in the element, but the parser puts them into its content. */
export function leadReactToContent(template: HTMLTemplateElement): void {
  if (Object.hasOwn(template, 'firstChild')) return;
  const holder = (): Node => (isInReact(template) ? template.content : template);
  Object.defineProperty(template, 'firstChild', { get: () => holder().childNodes[0] ?? null });
  for (const name of ['appendChild', 'insertBefore', 'removeChild'] as const)
    Object.defineProperty(template, name, {
      value: (...nodes: Node[]): unknown => Reflect.apply(Node.prototype[name], holder(), nodes),
    });
}

/** The children that React makes in the browser would otherwise run, and warn that they have no product. */
export function moveReactsChildren(template: HTMLTemplateElement): void {
  if (template.hasChildNodes() && isInReact(template)) template.content.append(...template.childNodes);
}
