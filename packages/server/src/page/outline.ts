import { attributeOf, SETTING_NAMES, type SettingsInput } from '@icm-elements/core';
import { attributesFor, isTrustedSetting, OWNED_ATTRIBUTE, tagFor } from '@icm-elements/elements/internal';
import { type DefaultTreeAdapterTypes, html, parseFragment, serialize, type Token } from 'parse5';
import { isRenderable } from '../elements/live-element.js';
import { attributesHtml } from '../escape.js';
import { type Limits, tooMany } from '../limits.js';
import type { Work } from '../slices.js';
import { lineAt } from './line-at.js';
import { parsePage } from './parse.js';
import type { Source } from './source.js';

type Element = DefaultTreeAdapterTypes.Element;
type Template = DefaultTreeAdapterTypes.Template;

/** One of our elements in an author's page. */
export interface Tag {
  name: string;
  attributes: Map<string, string>;
  isInParagraph: boolean;
  /** Where its shadow root goes. Missing if it has one already. */
  place?: { start: number; end?: number };
  /** A list's template, as well-formed HTML, and where its tiles go. */
  template?: { html: string; end: number };
  /** For a `data-icm` placeholder: the real element's start tag, where its end tag goes if the placeholder has one, and the placeholder's id. */
  wrapper?: { startTag: string; end?: number; id?: string };
  /** It holds only what editors put into an empty element. */
  hasOnlyFiller: boolean;
  children: Tag[];
}

export interface Outline {
  tags: Tag[];
  /** The page's `lang`. */
  language?: string;
  /** What the page's own script tag says, if it has one. */
  script?: SettingsInput;
  /** The Content Security Policies in its `<meta>` tags. */
  policies: string[];
  /** What may have been misread. */
  warnings: string[];
}

/** An element that is yet to be looked at, with the list that it joins if it is ours. */
interface Visit {
  node: Element;
  siblings: Tag[];
  isInParagraph: boolean;
}

const MAX_WARNINGS = 5;
const TYPOGRAPHY = /[\xa0\u200b\u202f\u2018-\u201e]/;

export const mayHoldElements = (text: string): boolean => /<icm-|data-icm/i.test(text);

/** Finds our elements, nested as a browser will nest them. */
export function* outlineOf(
  source: Pick<Source<unknown>, 'text' | 'decode' | 'charset'>,
  limits: Limits,
  parse = parsePage,
): Work<Outline> {
  const outline: Outline = { tags: [], policies: [], warnings: [] };
  if (source.charset?.warning) outline.warnings.push(source.charset.warning);
  let count = 0;

  function checkSpelling({ sourceCodeLocation }: Element): void {
    const location = sourceCodeLocation?.startTag;
    if (!location || outline.warnings.length >= MAX_WARNINGS) return;
    const written = source.text.slice(location.startOffset, location.endOffset);
    const decoded = source.decode(written);
    const warn = (text: string): number =>
      outline.warnings.push(`Line ${lineAt(source.text, location.startOffset)}: ${text}`);
    if (source.charset?.isGuess && /[^\0-\x7f]/.test(written))
      warn('the page declares no charset, so this tag was read as windows-1252. Add <meta charset>.');
    else if (TYPOGRAPHY.test(decoded.replace(/"[^"]*"|'[^']*'/g, '')))
      warn('a tag has a no-break space or a curly quote, as word processors put in. Use plain ones.');
  }

  function attributesOf(element: Element): Map<string, string> {
    const location = element.sourceCodeLocation?.startTag;
    const written = location ? source.text.slice(location.startOffset, location.endOffset) : '';
    const decoded = source.decode(written);
    const { attrs } =
      decoded === written ? element : (parseFragment(decoded.replace(/^<[^\s/>]+/, '<p')).childNodes[0] as Element);
    return new Map(attrs.map(({ name, value }) => [name, value]));
  }

  function tagOf(element: Element, name: string, isInParagraph: boolean): Tag {
    if (++count > limits.maxElements) throw tooMany('icm-* elements', limits.maxElements);
    const { startTag, endTag } = element.sourceCodeLocation!;
    const templates = element.childNodes.filter(isTemplate);
    const shadow = templates.find(isShadowRoot);
    const own = name === 'icm-product-list' ? templates.find((each) => !isShadowRoot(each)) : undefined;
    const tag: Tag = {
      name,
      attributes: attributesOf(element),
      isInParagraph,
      place: shadow ? placeOfLitShell(shadow) : { start: startTag!.endOffset },
      template: own && templateOf(own),
      hasOnlyFiller: element.childNodes.length > 0 && element.childNodes.every(isBlank),
      children: [],
    };
    if (name === element.tagName) return tag;
    const attributes = attributesFor(name, tag.attributes);
    const written = attributesHtml([...attributes.filter(([each]) => !isTrustedSetting(each)), [OWNED_ATTRIBUTE, '']]);
    return {
      ...tag,
      attributes: new Map(attributes),
      wrapper: { startTag: `<${name}${written}>`, end: endTag?.startOffset, id: tag.attributes.get('id') },
    };
  }

  function templateOf(template: Template): Tag['template'] {
    const { startTag, endTag } = template.sourceCodeLocation!;
    const written = endTag && source.decode(source.text.slice(startTag!.endOffset, endTag.startOffset));
    // A stray tag does no harm inside a template, but would in a copy outside it.
    return { html: serialize(parseFragment(written ?? '')), end: endTag?.endOffset ?? startTag!.startOffset };
  }

  // A stack, since each yield of a recursive generator passes through all its callers.
  const waiting: Visit[] = [];
  function enter({ childNodes }: DefaultTreeAdapterTypes.ParentNode, siblings: Tag[], isInParagraph: boolean): void {
    for (let index = childNodes.length; index--;) {
      const node = childNodes[index]!;
      if ('tagName' in node) waiting.push({ node, siblings, isInParagraph });
    }
  }

  /** @returns How much work it was. */
  function visit({ node, siblings, isInParagraph }: Visit): number {
    const name = node.namespaceURI === html.NS.HTML ? (placeholderTagOf(node) ?? node.tagName) : '';
    if (name.startsWith('icm-')) checkSpelling(node);
    if (isRenderable(name)) {
      const tag = tagOf(node, name, isInParagraph || node.tagName === 'p');
      // A block in a tile would end the paragraph, and the list with it.
      if (tag.template && isInParagraph) return 1;
      siblings.push(tag);
      enter(node, tag.children, tag.isInParagraph);
      return 1;
    }
    if (isTemplate(node)) {
      if (isShadowRoot(node) && !isRenderable((node.parentNode as Element).tagName))
        enter(node.content, siblings, false);
    } else if (name === 'script') outline.script ??= settingsOfScript(attributesOf(node));
    else if (name === 'meta') outline.policies.push(...policyIn(node));
    // A shop's own element may open a product context, which only the browser can know.
    else if (!(name.includes('-') && hasAttribute(node, 'sku')) && !isLeftPlaceholder(node)) {
      if (name === 'html') outline.language = node.attrs.find((each) => each.name === 'lang')?.value;
      enter(node, siblings, isInParagraph || name === 'p');
    }
    return 0.05;
  }

  enter(yield* parse(source.text, limits, isWanted), outline.tags, false);
  while (waiting.length) yield visit(waiting.pop()!);
  return outline;
}

/** All that the outline reads. The parser may leave out any other element that holds none of these. */
const isWanted = ({ tagName, attrs }: Token.TagToken): boolean =>
  tagName.startsWith('icm-') ||
  ['template', 'script', 'meta'].includes(tagName) ||
  attrs.some(({ name }) => name === 'data-icm' || name === OWNED_ATTRIBUTE);

const hasAttribute = ({ attrs }: Element, wanted: string): boolean => attrs.some(({ name }) => name === wanted);
const isTemplate = (node: DefaultTreeAdapterTypes.Node): node is Template => 'content' in node;
const isShadowRoot = (template: Template): boolean => hasAttribute(template, 'shadowrootmode');

/** Browsers heed it only in the head. At the top of a fragment, it may yet come to stand there. */
function policyIn({ attrs, parentNode }: Element): string[] {
  const [kind, content] = ['http-equiv', 'content'].map((wanted) => attrs.find(({ name }) => name === wanted)?.value);
  const isHeeded = kind?.toLowerCase() === 'content-security-policy' && ['head', 'html'].includes(parentNode!.nodeName);
  return isHeeded && content ? content.split(',') : [];
}

/** The elements whose content a parser leaves where it is written. In any other, the placeholder is left to the browser. */
const PLACEHOLDER_HOSTS =
  /^(div|span|p|section|article|aside|figure|figcaption|header|footer|nav|main|li|dd|td|th|h[1-6]|a|b|i|em|strong|small|blockquote)$/;

const hasOwnElement = ({ childNodes }: Element): boolean =>
  childNodes.some((child) => 'attrs' in child && hasAttribute(child, OWNED_ATTRIBUTE));
const isLeftPlaceholder = (element: Element): boolean => hasAttribute(element, 'data-icm') && !hasOwnElement(element);

/** For a `data-icm` placeholder that is still without its element. */
function placeholderTagOf(element: Element): string | undefined {
  const name = element.attrs.find((each) => each.name === 'data-icm')?.value;
  if (!name || !PLACEHOLDER_HOSTS.test(element.tagName) || !element.sourceCodeLocation) return undefined;
  return hasOwnElement(element) ? undefined : tagFor(name);
}

/** An app's own Lit SSR leaves a shadow root without data, which is ours to fill. */
function placeOfLitShell({ content, sourceCodeLocation }: Template): Tag['place'] {
  const isLits = content.childNodes.some((node) => 'data' in node && node.data.startsWith('lit-part'));
  return isLits && sourceCodeLocation!.endTag
    ? { start: sourceCodeLocation!.startOffset, end: sourceCodeLocation!.endOffset }
    : undefined;
}

/** A no-break space in UTF-8 is two characters of the source. */
function isBlank(node: DefaultTreeAdapterTypes.ChildNode): boolean {
  if ('value' in node) return !node.value.replaceAll('\xc2\xa0', '').trim();
  return (
    node.nodeName === '#comment' || (['br', 'p'].includes(node.nodeName) && (node as Element).childNodes.every(isBlank))
  );
}

export const settingsIn = (attributes: Map<string, string>, prefix = ''): SettingsInput =>
  Object.fromEntries(SETTING_NAMES.map((name) => [name, attributes.get(prefix + attributeOf(name))]));

function settingsOfScript(attributes: Map<string, string>): SettingsInput | undefined {
  const isOurs =
    /icm-elements[^/]*$/.test(attributes.get('src') ?? '') ||
    (attributes.has('data-url') && attributes.has('data-channel'));
  return isOurs ? settingsIn(attributes, 'data-') : undefined;
}
