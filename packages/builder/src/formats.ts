import type { SnippetNode } from './layouts.js';

/** Values of `--icm-*` properties, by the rest of their names. */
export type Brand = Partial<Record<'accent' | 'sale-color' | 'radius', string>>;

export interface Format {
  label: string;
  hint: string;
  write(nodes: SnippetNode[], brand: Brand): string;
}

const BOXES: Partial<Record<string, string>> = {
  grid: 'display:grid;grid-template-columns:repeat(auto-fill,minmax(min(13em,45%),1fr));gap:1em',
  row: 'display:flex;flex-wrap:wrap;gap:1em;align-items:center;margin-top:1em',
  stack: 'display:grid;grid-template-columns:minmax(0,1fr);gap:3em',
  columns: 'display:flex;flex-wrap:wrap;gap:1em 2em;align-items:start',
  sidebar: 'display:grid;gap:1em;flex:1 1 15em',
  main: 'display:block;flex:999 1 28em;min-width:0;--icm-list-tile-width:min(12em,45%)',
};
const INLINE = ['product-price', 'add-to-cart', 'basket-button', 'checkout-button'];

/** Also brackets and backslashes, which WordPress would act on, and all that a page's charset could spoil. */
export const escapeValue = (text: string): string =>
  text.replace(/[^ -~]|[&"<>[\]\\]/gu, (character) => `&#${character.codePointAt(0)};`);

type Attributes = NonNullable<SnippetNode['attributes']>;

function attributesText(attributes: Attributes, prefix = '', flagValue = ''): string {
  const write = ([name, value]: [string, Attributes[string]]): string =>
    value ? ` ${prefix}${name}${value === true ? flagValue : `="${escapeValue(value)}"`}` : '';
  return Object.entries(attributes).map(write).join('');
}

const styleOf = ({ name }: SnippetNode, brand: Brand, layout = BOXES[name]): string =>
  [layout, ...Object.entries(brand).map(([key, value]) => value && `--icm-${key}:${value}`)].filter(Boolean).join(';');

/** On one line, since editors make paragraphs of line breaks. The brand goes on the outermost parts, and is inherited. */
const writer = (writeNode: (node: SnippetNode, brand: Brand, content: string) => string): Format['write'] =>
  function write(nodes, brand): string {
    const brandOf = ({ name }: SnippetNode): Brand =>
      name === 'product-price' ? { 'sale-color': brand['sale-color'] } : brand;
    return nodes.map((node) => writeNode(node, brandOf(node), write(node.children ?? [], {}))).join(' ');
  };

const toHtml = writer((node, brand, content) => {
  // A span, since a div would end the paragraph that the snippet may be pasted into.
  const tag = BOXES[node.name] ? 'span' : `icm-${node.name}`;
  return `<${tag}${attributesText({ ...node.attributes, style: styleOf(node, brand) })}>${content}</${tag}>`;
});

export const FORMATS = {
  html: { label: 'HTML', hint: 'Paste it into an HTML block, or your editor’s source view.', write: toHtml },
  data: {
    label: 'data-icm',
    hint: 'For editors that remove tags which they do not know.',
    write: writer((node, brand, content) => {
      const tag = INLINE.includes(node.name) ? 'span' : 'div';
      const { id, ...attributes } = node.attributes ?? {};
      const data = attributesText({ icm: !BOXES[node.name] && node.name, ...attributes }, 'data-', '="true"');
      // As a grid, it passes its row's height on to the card.
      const style = styleOf(node, brand, node.name === 'product-card' ? 'display:grid' : undefined);
      // Editors drop an empty element.
      return `<${tag}${data}${attributesText({ id, style })}>${content || '&nbsp;'}</${tag}>`;
    }),
  },
  shortcode: {
    label: 'WordPress',
    hint: 'A shortcode for the ICM Elements plugin, which also loads the script.',
    write: writer(
      ({ name, attributes }, brand, content) =>
        `[icm-${name}${attributesText({ ...attributes, ...brand })}]${content && `${content}[/icm-${name}]`}`,
    ),
  },
  isml: {
    label: 'ISML',
    hint: 'For a template whose page includes icm/Script.',
    write: (nodes, brand) => toHtml(nodes, brand).replaceAll('#', "#'#'#"),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
