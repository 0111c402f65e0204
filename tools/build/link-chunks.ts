import { posix } from 'node:path';
import type { MemberExpression, Node } from 'estree';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import type { ProgramNode, RenderedChunk } from 'rollup';
import { type ChunkList, linksOf } from './chunk-list.js';
import { rangeOf } from './range-of.js';
import { shortNames } from './short-names.js';

/** Whether it picks an element's `define.js` from a chunk. That exports nothing, so the chunk does as well. */
const isDefinition = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  node.property.type === 'Identifier' &&
  /^define(Lazily)?(\$\w+)?$/.test(node.property.name);

/** A chunk that stands for one lazily imported module is read by that one's own names. */
const shortExportsOf = ({ exports, isDynamicEntry, facadeModuleId }: RenderedChunk): Map<string, string> =>
  shortNames(isDynamicEntry && facadeModuleId ? [] : exports);

/** Makes a CommonJS chunk refer to the others by place, so that its text does not change when theirs does. */
export function linkChunk(
  code: string,
  tree: ProgramNode,
  chunk: RenderedChunk,
  chunks: Record<string, RenderedChunk>,
  list: ChunkList,
): string {
  const links = linksOf(chunk, list);
  const text = new MagicString(code);
  const namesByVariable = new Map([['exports', shortExportsOf(chunk)]]);
  const replace = (node: object, content: string): unknown => {
    const { start, end } = rangeOf(node);
    return content ? text.update(start, end, content) : text.remove(start, end);
  };

  const shorten = (node: Node, names: Map<string, string> | undefined): void => {
    const { computed, property } = node as MemberExpression;
    const short = !computed && property?.type === 'Identifier' && names?.get(property.name);
    if (short) replace(property, short);
  };
  const targetOf = (node: Node): RenderedChunk | undefined => {
    const [path] = node.type === 'CallExpression' ? node.arguments : [];
    const isPath = path?.type === 'Literal' && typeof path.value === 'string' && path.value.startsWith('.');
    return isPath ? chunks[posix.join(posix.dirname(chunk.fileName), path.value as string)] : undefined;
  };

  walk(tree, {
    enter(node, parent) {
      if (node.type === 'MemberExpression' && node.object.type === 'Identifier')
        shorten(node, namesByVariable.get(node.object.name));
      // The shorter word, now that the compiler has checked them.
      if (node.type === 'VariableDeclaration' && node.kind === 'const') {
        const { start } = rangeOf(node);
        replace({ start, end: start + 'const'.length }, 'let');
      }
      if (node.type !== 'CallExpression') return;
      // A lazily imported module inside a shared chunk: `load(path).then((chunk) => chunk.module)`.
      const loaded = node.callee.type === 'MemberExpression' && targetOf(node.callee.object);
      const [first] = node.arguments;
      if (loaded && first?.type === 'ArrowFunctionExpression') {
        if (isDefinition(first.body))
          replace({ start: rangeOf((node.callee as MemberExpression).object).end, end: rangeOf(node).end }, '');
        else shorten(first.body, shortExportsOf(loaded));
      }

      const target = targetOf(node);
      if (!target) return;
      replace(first!, target.isEntry ? '' : String(links.indexOf(target.fileName)));
      if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
        namesByVariable.set(parent.id.name, shortExportsOf(target));
    },
  });
  return text.toString();
}
