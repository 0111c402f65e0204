import { basename } from 'node:path';
import type { Plugin } from 'rollup';
import { CUT_FEATURES, LIT_CUTS } from './lit-cuts.js';

const DECORATE = '\0decorate';
/** For polyfills and hydration. A host's own Lit may set them, and they are not meant for this one. */
const LIT_HOOKS = /[\w$]+\.(\w+PolyfillSupport|litElementHydrateSupport|ShadyCSS)\b/g;
/** The prefix keeps Lit's inner names the same between its copies, which the script's never meets. */
const LIT_INNER_NAMES = /\b_\$([A-E][\w])(?![\w$])/g;
/** MooTools puts a class of its own in that place. */
const GLOBAL_EVENT = /extends Event\b/g;

function withCuts(code: string, file: string): string {
  return (LIT_CUTS[file] ?? []).reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`Lit's ${file} no longer holds ${String(pattern)}. Mend LIT_CUTS.`);
    return text.replace(pattern, replacement);
  }, code);
}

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
      return withCuts(code, basename(id))
        .replace(LIT_HOOKS, '(void 0)')
        .replace(LIT_INNER_NAMES, '$1')
        .replace(GLOBAL_EVENT, 'extends CustomEvent');
    },
    renderChunk(code) {
      const [feature] = CUT_FEATURES.exec(code) ?? [];
      if (feature) this.error(`The script's Lit lacks ${feature}. Do without it, or take it out of LIT_CUTS.`);
    },
  };
}
