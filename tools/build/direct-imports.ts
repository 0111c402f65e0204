import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'rollup';

const CORE = 'packages/core/dist';

/**
 * Imports each name from core's own module. It must stay a rewrite: core's index is its only import path, and through
 * that, the module graph from which the chunks are grouped shows every module as needing all of core.
 */
export function directImports(): Plugin {
  const namesIn = (list: string): string[] =>
    list
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
  const exports = [...readFileSync(`${CORE}/index.js`, 'utf8').matchAll(/export \{([^}]*)\} from '(.*?)'/g)];
  const homes = new Map(
    exports.flatMap(([, list, path]) => namesIn(list!).map((name) => [name, resolve(CORE, path!)])),
  );
  return {
    name: 'direct-imports',
    transform: (code) =>
      code.replace(/import \{([^}]*)\} from '@icm-elements\/core';/g, (_, list: string) =>
        namesIn(list)
          .map((name) => `import { ${name} } from ${JSON.stringify(homes.get(name.split(' ')[0]!))};`)
          .join(''),
      ),
  };
}
