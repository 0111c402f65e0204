import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';

const COPY = '?for-keyed';
const DECORATE = '\0decorate';

/**
 * Keeps two things out of the entry that only others need. `keyed` gets its own copy of Lit's directive helpers, since
 * a module cannot be split and `repeat` uses the rest. And tslib's helper gives way to one for fields alone.
 */
export function slimLibraries(): Plugin {
  return {
    name: 'slim-libraries',
    resolveId: {
      order: 'pre',
      handler(source, importer = '') {
        if (source === 'tslib') return DECORATE;
        const isHelpers = importer.endsWith('keyed.js') && source.endsWith('directive-helpers.js');
        return isHelpers ? resolve(dirname(importer), source) + COPY : null;
      },
    },
    load(id) {
      if (id === DECORATE)
        return 'export const __decorate = ([decorator], prototype, name) => decorator(prototype, name);';
      return id.endsWith(COPY) ? readFileSync(id.replace(COPY, ''), 'utf8') : null;
    },
  };
}
