/** Calls back for each `icm-*` element that is not defined yet, and each `data-icm` placeholder: now, when added later, and in open shadow roots. */
export function discoverElements(onFound: (element: Element) => void, onPlaceholder: (element: Element) => void): void {
  const observer = new MutationObserver((records) => {
    // While the page is being parsed, one record's subtree holds the nodes of the next.
    const seen = new Set<Element>();
    for (const { addedNodes, attributeName, target } of records) {
      if (attributeName) visit(target as Element);
      for (const node of addedNodes) if (node instanceof Element && !seen.has(node)) scan(node, seen);
    }
  });

  function scan(root: Element | Document | ShadowRoot, seen?: Set<Element>): void {
    if (root instanceof Element) visit(root);
    else observer.observe(root, { childList: true, subtree: true, attributeFilter: ['data-icm'] });
    for (const element of root.querySelectorAll('*')) {
      seen?.add(element);
      visit(element);
    }
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (element.hasAttribute('data-icm')) onPlaceholder(element);
    const isUndefined = tag.includes('-') && !element.matches(':defined');
    if (tag.startsWith('icm-')) {
      if (isUndefined) onFound(element);
    } else if (element.shadowRoot) scan(element.shadowRoot);
    else if (isUndefined)
      void customElements.whenDefined(tag).then(() => element.shadowRoot && scan(element.shadowRoot));
  }

  scan(document);
}
