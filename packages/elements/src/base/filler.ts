/** What editors put into an element that they take for empty. Plain white space takes no room, and may become text. */
function isFiller(nodes: Node[]): boolean {
  const isBlank = (node: Node): boolean =>
    !node.textContent!.trim() &&
    (node instanceof Text || (/^(BR|P)$/.test(node.nodeName) && [...node.childNodes].every(isBlank)));
  return nodes.every(isBlank) && nodes.some((node) => /[^ \t\r\n]/.test(node.textContent!) || node instanceof Element);
}

/** For `slotchange`. Only an element's last, unnamed slot is for children that it did not ask for. */
export function hideFiller({ target }: Event): void {
  const slot = target as HTMLSlotElement;
  if (!slot.name) slot.hidden = isFiller(slot.assignedNodes());
}

/** Whether an element's children are the author's layout, in which a line break counts. Its class says so. */
export const isContainer = (tag: string): boolean =>
  Boolean((customElements.get(tag) as { isContainer?: boolean } | undefined)?.isContainer);
