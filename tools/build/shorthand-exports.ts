import type { Node, Property } from 'estree';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { rangeOf } from './range-of.js';

const EXPORTS = /icmChunks\.entry=\{.*/s;
/** A member whose name and variable both have two letters. One letter is for the variables that are used most. */
const MEMBER = /(?<=[{,])(?!do|if|in)([a-z]{2}):([a-z]{2})(?=[,}])/g;

/** Gives each variable its wanted name. Those that had one of the names get the freed ones, so that no two meet. */
function swapsFor(wanted: Map<string, string>): Map<string, string> {
  const targets = [...wanted.values()];
  const freed = [...wanted.keys()].filter((name) => !targets.includes(name));
  const displaced = targets.filter((name) => !wanted.has(name));
  return new Map([...wanted, ...displaced.map((name, index) => [name, freed[index]!] as const)]);
}

function renameVariables(code: string, tree: Node, names: Map<string, string>): string {
  const text = new MagicString(code);
  walk(tree, {
    enter(node, parent, field) {
      const { start, end } = rangeOf(node);
      if (node.type === 'Property' && node.shorthand && node.key.type === 'Identifier' && names.has(node.key.name))
        text.appendLeft(start, `${node.key.name}:`);
      const isPropertyName = (field === 'key' || field === 'property') && !(parent as Property).computed;
      const name = node.type === 'Identifier' && !isPropertyName && names.get(node.name);
      if (name) text.update(start, end, name);
    },
  });
  return text.toString();
}

/** After Terser: names the entry's variables as it exports them, so that `{ab:xy}` becomes `{ab}`. */
export function shorthandExports(): Plugin {
  return {
    name: 'shorthand-exports',
    renderChunk(code) {
      const members = EXPORTS.exec(code)?.[0].matchAll(MEMBER);
      if (!members) return null;
      const wanted = new Map(Array.from(members, ([, name, variable]) => [variable!, name!]));
      return renameVariables(code, this.parse(code), swapsFor(wanted)).replace(EXPORTS, (exports) =>
        exports.replace(MEMBER, (member, name: string, variable: string) => (name === variable ? name : member)),
      );
    },
  };
}
