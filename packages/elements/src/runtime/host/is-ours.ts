/** Whether one of the kit's elements has rendered it. */
export const isOurs = (element: Element): boolean | undefined =>
  (element.getRootNode() as Partial<ShadowRoot>).host?.localName.startsWith('icm-');
