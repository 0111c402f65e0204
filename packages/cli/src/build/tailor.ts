import type { Choice } from './choice.js';
import { ADDED, definitionOf, type Kit, type KitModule, languageIn, REPLACED } from './kit.js';
import { type LackAt, lacksOf } from './lacks.js';

const LAZY_IMPORT = /\bimport\((['"])(.*?)\1\)/g;

const quote = (value: unknown): string => JSON.stringify(value);

/** A bundler would inline a lazy import too, but with wrappers that keep unused code in. */
function withoutLazyImports({ code, lazyImports }: KitModule, lackAt: LackAt): string {
  const imports = new Set<string>();
  const body = code.replace(LAZY_IMPORT, (call, _, source: string, offset: number) => {
    const id = lazyImports[source];
    if (!id) return call;
    const lack = lackAt(id);
    imports.add(
      lack
        ? `import { leftOut as $leftOut } from ${quote(ADDED.leftOut)};`
        : `import * as $lazy${offset} from ${quote(id)};`,
    );
    return lack ? `$leftOut(${lack.map(quote).join()})` : `Promise.resolve($lazy${offset})`;
  });
  return [body, ...imports].join('\n');
}

function textsIn(chosen: string[], { name, languages }: NonNullable<KitModule['texts']>): string {
  const kept = Object.entries(languages).filter(([language]) => chosen.includes(language));
  return `export const ${name} = ${quote(Object.fromEntries(kept))};`;
}

const definitions = (elements: string[]): string =>
  [
    ...elements.map((element) => `import ${quote(definitionOf(element))};`),
    `import { watchPage } from ${quote(ADDED.watchPage)};`,
    'watchPage();',
  ].join('\n');

/** Gives each module's code as the shop's own script has it. */
export function tailor(choice: Choice, kit: Kit): (id: string) => string {
  const lackAt = lacksOf(choice, kit);
  return (id) => {
    const module = kit.modules[id]!;
    if (id === REPLACED.definitions) return definitions(choice.elements);
    if (id === REPLACED.hasDialog && !choice.elements.includes('checkout'))
      return `export * from ${quote(ADDED.noDialog)};`;
    if (module.texts) return textsIn(choice.languages, module.texts);
    // Each element has its translations with it.
    if (languageIn(id)) return 'export const messages = {};';
    return withoutLazyImports(module, lackAt);
  };
}
