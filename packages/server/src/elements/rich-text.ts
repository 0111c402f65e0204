import { toLinkUrl } from '@icm-elements/core';
import { ALLOWED_ATTR, ALLOWED_TAGS } from '@icm-elements/elements/internal';
import type { Nodes } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { parseFragment } from 'parse5';
import QuickLRU from 'quick-lru';
import { attributesHtml, escapeHtml } from '../escape.js';

const SCHEMA: Schema = {
  tagNames: ALLOWED_TAGS,
  attributes: { '*': ALLOWED_ATTR.map((name) => name.replace('span', 'Span')) },
  strip: [
    'script',
    'style',
    'template',
    'noscript',
    'iframe',
    'svg',
    'math',
    'title',
    'audio',
    'video',
    'xmp',
    'noembed',
    'noframes',
  ],
  // An item without its list would close the list item that a promotion stands in.
  ancestors: { li: ['ul', 'ol'] },
  clobber: [],
  // Addresses are checked below, by the browser's own rule.
  protocols: {},
};

const sanitized = new QuickLRU<string, string>({ maxSize: 500 });

/** ICM's HTML as the browser's sanitiser would leave it: formatting, http(s) links, and images from ICM alone. */
export function richText(html: string, icmUrl: string): unknown {
  const key = `${icmUrl} ${html}`;
  if (!sanitized.has(key)) sanitized.set(key, write(sanitize(fromParse5(parseFragment(html)), SCHEMA), icmUrl));
  return unsafeHTML(sanitized.get(key));
}

/** Later steps find their way in the markup by its brackets, quotes and line ends, so all text is escaped in full. */
function write(node: Nodes, icmUrl: string): string {
  if (node.type === 'text') return escapeHtml(node.value).replaceAll('\n', '&#10;');
  if (!('children' in node)) return '';
  const content = node.children.map((child) => write(child, icmUrl)).join('');
  if (node.type === 'root') return content;

  const {
    tagName,
    properties: { href, src, ...kept },
  } = node;
  if (tagName === 'a') {
    const url = toLinkUrl(href, icmUrl);
    if (!url) return content;
    Object.assign(kept, { href: url, rel: 'noopener' });
  } else if (tagName === 'img') {
    const url = toLinkUrl(src, icmUrl);
    if (!url?.startsWith(`${icmUrl}/`)) return '';
    Object.assign(kept, { src: url, alt: kept.alt ?? '', loading: 'lazy' });
  }
  const start = `<${tagName}${attributesHtml(Object.entries(kept).map(([name, value]) => [name.toLowerCase(), String(value)]))}>`;
  return ['br', 'hr', 'img'].includes(tagName) ? start : `${start}${content}</${tagName}>`;
}
