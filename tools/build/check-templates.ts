import type { Node } from 'estree';
import { walk } from 'estree-walker';
import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';
import { BINDING, MARKER } from './lit-cuts.js';

const RAW_TEXT = ['script', 'style', 'textarea', 'title'];

const count = (text: string): number => text.split(MARKER).length - 1;

/** As an HTML parser finds them: an attribute's name, or nothing for a value among nodes. It skips those in other places. */
function bindingsIn(node: DefaultTreeAdapterTypes.Node): string[] {
  if (node.nodeName === '#text') return Array<string>(count((node as DefaultTreeAdapterTypes.TextNode).value)).fill('');
  const attributes = 'attrs' in node ? node.attrs.filter(({ value }) => count(value)) : [];
  const children = 'childNodes' in node && !RAW_TEXT.includes(node.nodeName) ? node.childNodes : [];
  return [...attributes.map(({ name }) => name.toLowerCase()), ...children.flatMap(bindingsIn)];
}

/** @throws {Error} if the script's Lit would find other bindings in an `html` template than a parser does. */
export function checkTemplates(tree: Node): void {
  walk(tree, {
    enter(node) {
      if (node.type !== 'TaggedTemplateExpression' || node.tag.type !== 'Identifier' || node.tag.name !== 'html')
        return;
      const text = node.quasi.quasis.map(({ value }) => value.cooked).join(MARKER);
      const scanned = Array.from(text.matchAll(BINDING), ([, name = '']) => name.toLowerCase());
      // A parser moves text out of a table, where Lit's comments stay.
      const parsed = bindingsIn(
        parseFragment(text.replace(/<(\/?)(?=(table|thead|tbody|tfoot|t[rdh]|select)\b)/g, '<$1x-')),
      );
      if (JSON.stringify(scanned) !== JSON.stringify(parsed) || text.includes(`=${MARKER}/>`))
        throw new Error(`The script's Lit cannot read this template's bindings: ${text.slice(0, 300)}`);
    },
  });
}
