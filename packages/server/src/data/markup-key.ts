import { observedAttributesOf } from '../elements/live-element.js';
import type { Tag } from '../page/outline.js';

/** With one of these, an element depends on the page's address or on another element. */
const LINKING_ATTRIBUTES = ['for', 'list', 'with-url'];

/** As the element gets them. Nothing if it is left to the browser. */
type AttributesOf = (tag: Tag) => Map<string, string> | undefined;

/** Equal for tags that render alike with all the tags in them. Nothing unless they stand alone. */
export function markupKeyOf(tag: Tag, attributesOf: AttributesOf): string | undefined {
  const attributes = tag.place && !tag.template && tag.name !== 'icm-shop' && attributesOf(tag);
  if (!attributes || LINKING_ATTRIBUTES.some((name) => attributes.has(name))) return undefined;
  if (tag.name === 'icm-product-list' && (attributes.get('id') ?? tag.wrapper?.id)) return undefined;

  // A CMS may give each element a new `id` or tracking data on each request.
  const observed = observedAttributesOf(tag.name);
  const heeded = [...attributes].filter(([name]) => observed.includes(name));
  let key = JSON.stringify([tag.name, heeded, tag.isInParagraph, tag.hasOnlyFiller, tag.children.length]);
  for (const child of tag.children) {
    const childKey = markupKeyOf(child, attributesOf);
    if (!childKey) return undefined;
    key += childKey;
  }
  return key;
}
