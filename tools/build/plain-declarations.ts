import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { rangeOf } from './range-of.js';

/**
 * Declares the entry's functions and classes as variables, which Terser then joins. None is hoisted any more, so a
 * module of the entry must not call a function while it loads that it declares further down.
 */
export function plainDeclarations(): Plugin {
  return {
    name: 'plain-declarations',
    renderChunk(code, { isEntry }) {
      if (!isEntry) return null;
      const text = new MagicString(code);
      for (const node of this.parse(code).body) {
        if (node.type !== 'FunctionDeclaration' && node.type !== 'ClassDeclaration') continue;
        const [{ start, end }, name] = [rangeOf(node), rangeOf(node.id)];
        const isFunction = node.type === 'FunctionDeclaration';
        const keyword = isFunction ? code.slice(start, name.start) : 'class';
        text.update(start, name.end, `let ${node.id.name} = ${keyword}`).appendLeft(end, ';');
      }
      return text.toString();
    },
  };
}
