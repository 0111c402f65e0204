import type { Plugin } from 'rollup';

const DECORATE = '\0decorate';
/** They are for authors of elements, and the script offers its Lit to nobody. */
const CSS_ERRORS = /throw Error\(".*?\."\)/g;
/** For polyfills and hydration. A host's own Lit may set them, and they are not meant for this one. */
const LIT_HOOKS = /[\w$]+\.(\w+PolyfillSupport|litElementHydrateSupport|ShadyCSS)\b/g;
/** The prefix keeps Lit's inner names the same between its copies, which the script's never meets. */
const LIT_INNER_NAMES = /\b_\$([A-E][\w])(?![\w$])/g;
/** MooTools puts a class of its own in that place. */
const GLOBAL_EVENT = /extends Event\b/g;

/** Leaves out what the script's libraries offer only to others. tslib's helper gives way to one for fields alone. */
export function slimLibraries(): Plugin {
  return {
    name: 'slim-libraries',
    resolveId: { order: 'pre', handler: (source) => (source === 'tslib' ? DECORATE : null) },
    load: (id) =>
      id === DECORATE
        ? 'export const __decorate = ([decorator], prototype, name) => decorator(prototype, name);'
        : null,
    transform(code, id) {
      if (!/node_modules.@?lit/.test(id)) return null;
      const slim = code
        .replace(LIT_HOOKS, '(void 0)')
        .replace(LIT_INNER_NAMES, '$1')
        .replace(GLOBAL_EVENT, 'extends CustomEvent');
      return id.endsWith('css-tag.js') ? slim.replace(CSS_ERRORS, 'throw Error("Invalid CSS")') : slim;
    },
  };
}
