import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';

const COPY = '?for-keyed';
const DECORATE = '\0decorate';
/** They are for authors of elements, and the script offers its Lit to nobody. */
const CSS_ERRORS = /throw Error\(".*?\."\)/g;
const LIT_HOOKS = /[\w$]+\.(\w+PolyfillSupport|litElementHydrateSupport|ShadyCSS)\b/g;

/**
 * Keeps two things out of the entry that only others need. `keyed` gets its own copy of Lit's directive helpers, since
 * a module cannot be split and `repeat` uses the rest. And tslib's helper gives way to one for fields alone.
 * Lit's hooks for polyfills and hydration go too: a host's own Lit may set them, and they are not meant for this one.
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
    transform(code, id) {
      if (!/node_modules.@?lit/.test(id)) return null;
      const slim = code.replace(LIT_HOOKS, '(void 0)');
      return id.endsWith('css-tag.js') ? slim.replace(CSS_ERRORS, 'throw Error("Invalid CSS")') : slim;
    },
    load(id) {
      if (id === DECORATE)
        return 'export const __decorate = ([decorator], prototype, name) => decorator(prototype, name);';
      return id.endsWith(COPY) ? readFileSync(id.replace(COPY, ''), 'utf8') : null;
    },
  };
}
