import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { rangeOf } from './range-of.js';

/** Terser gives each private name of a file a name of its own. Counted anew for each class, they repeat and compress. */
export function localPrivates(): Plugin {
  return {
    name: 'local-privates',
    renderChunk(code) {
      const text = new MagicString(code);
      // A class inside another may use the outer one's names, so they share a count.
      let depth = 0;
      let names: string[] = [];
      walk(this.parse(code), {
        enter(node) {
          if (node.type === 'ClassBody' && !depth++) names = [];
          if (node.type !== 'PrivateIdentifier') return;
          if (!names.includes(node.name)) names.push(node.name);
          const { start, end } = rangeOf(node);
          text.overwrite(start, end, `#p${names.indexOf(node.name)}`);
        },
        leave(node) {
          if (node.type === 'ClassBody') depth--;
        },
      });
      return text.toString();
    },
  };
}
