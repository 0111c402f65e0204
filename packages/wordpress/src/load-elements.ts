import { scriptUrl, settings } from './wordpress.js';

const served = new WeakSet<Document>();

/**
 * Loads the kit into the document that a preview stands in. Editors put the post into a frame, which has custom
 * elements of its own, and not every version of WordPress lets a plugin enqueue a script there.
 */
export function loadElementsFor(preview: Element | null): void {
  const page = preview?.ownerDocument;
  if (!page || served.has(page)) return;
  served.add(page);
  page.documentElement.lang ||= document.documentElement.lang;
  const script = Object.assign(page.createElement('script'), { src: scriptUrl });
  Object.assign(script.dataset, settings);
  page.head.append(script);
}
