import { toLinkUrl } from '@icm-elements/core';
import DOMPurify from 'dompurify';
import { ALLOWED_ATTR, ALLOWED_TAGS } from './allowed-html.js';

/** ICM's HTML as inert nodes: text formatting, http(s) links, and images from ICM alone. */
export function sanitize(markup: string, icmUrl: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(markup, {
      ALLOWED_TAGS,
      ALLOWED_ATTR,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? document.createDocumentFragment();
  for (const link of fragment.querySelectorAll('a')) {
    const url = toLinkUrl(link.getAttribute('href'), icmUrl);
    if (url) Object.assign(link, { href: url, rel: 'noopener' });
    else link.replaceWith(...link.childNodes);
  }
  for (const image of fragment.querySelectorAll('img')) {
    const url = toLinkUrl(image.getAttribute('src'), icmUrl);
    // A third party's image would tell it of every visit.
    if (url?.startsWith(`${icmUrl}/`)) Object.assign(image, { loading: 'lazy', alt: image.alt, src: url });
    else image.remove();
  }
  return fragment;
}
