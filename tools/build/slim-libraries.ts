import { basename } from 'node:path';
import type { Plugin } from 'rollup';
import { checkTemplates } from './check-templates.js';
import { CUT_FEATURES, LIT_CUTS } from './lit-cuts.js';

const OURS = /packages.(core|elements).dist/;
/** For polyfills and hydration. A host's own Lit may set them, and they are not meant for this one. */
const LIT_HOOKS = /[\w$]+\.(\w+PolyfillSupport|litElementHydrateSupport|ShadyCSS)\b/g;
/** The prefix keeps Lit's inner names the same between its copies, which the script's never meets. */
const LIT_INNER_NAMES = /\b_\$([A-E][\w])(?![\w$])/g;
/** MooTools puts a class of its own in that place. */
const GLOBAL_EVENT = /extends Event\b/g;

export function withCuts(code: string, file: string): string {
  return (LIT_CUTS[file] ?? []).reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`Lit's ${file} no longer holds ${String(pattern)}. Mend LIT_CUTS.`);
    return text.replace(pattern, replacement);
  }, code);
}

/** What a module finds out about where it runs is known for the script. */
const inScript = (code: string): string =>
  code
    .replace("'icmElementsLoaded' in globalThis", 'true')
    .replace(/(?<=if \()globalThis\.(document|customElements)(?=\)| &&)/g, 'true')
    .replace(/globalThis\.(document|customElements|location|navigator)\??/g, '$1')
    .replace(/\bglobalThis\b/g, 'window')
    // Only a test ends its runtime.
    .replace('{ ...options, signal: runtime().life.signal }', 'options')
    .replace("runtime().life.signal.addEventListener('abort', cleanUp)", '{}');

const DECORATED = /__decorate\(\[\s*property\((.*)\)\s*\], (\w+)\.prototype, "(\w+)", void 0\)/g;

/** The script's Lit names each attribute as its property, with dashes. */
function withPlainProperties(code: string): string {
  const plain = code.replace(DECORATED, (_, options: string, owner: string, name: string) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const [named = '', given = name.toLowerCase()] = /,? attribute: '(.*?)'/.exec(options) ?? [];
    if (given !== attribute && !options.includes('attribute: false'))
      throw new Error(`Give ${owner}'s ${name} the attribute "${attribute}".`);
    return `${owner}.createProperty("${name}", ${options.replace(named, '').replace(/^\{ \}$/, '')})`;
  });
  return plain.replace('import { __decorate } from "tslib";', '');
}

/** Leaves out what the script's libraries offer only to others. */
export function slimLibraries(): Plugin {
  return {
    name: 'slim-libraries',
    transform(code, id) {
      if (/node_modules.@?lit/.test(id))
        return inScript(withCuts(code, basename(id)))
          .replace(LIT_HOOKS, '(void 0)')
          .replace(LIT_INNER_NAMES, '$1')
          .replace(GLOBAL_EVENT, 'extends CustomEvent');
      if (!OURS.test(id)) return null;
      const [feature] = CUT_FEATURES.exec(code) ?? [];
      if (feature) this.error(`The script's Lit lacks ${feature}. Do without it, or take it out of LIT_CUTS.`);
      return inScript(withPlainProperties(code));
    },
    moduleParsed({ id, code, ast }) {
      if (OURS.test(id) && /html ?`/.test(code!)) checkTemplates(ast!);
    },
  };
}
