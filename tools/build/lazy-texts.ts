import { readFile } from 'node:fs/promises';
import type { Plugin } from 'rollup';
import { kit } from './common-code.js';
import { withoutMark } from './packs.js';

/** Rare elements carry their German and French with them. These have so much that each language gets a file. */
const GROUPS: Record<string, string[]> = {
  checkout: kit(
    'components/checkout/shared/checkout.texts',
    'components/checkout/shared/purchase.texts',
    'components/checkout/order/order-view.texts',
    'ui/address/address.texts',
  ),
};
const LANGUAGES = ['de', 'fr'];
const VIRTUAL = '\0texts ';

type Texts = Record<string, object>;

/** The file's one export, by its name. */
async function readTexts(code: string): Promise<[string, Texts]> {
  const module = (await import(`data:text/javascript,${encodeURIComponent(code)}`)) as Record<string, Texts>;
  return Object.entries(module)[0]!;
}

/** Puts a function that imports a language in the place of its texts. `translator` is the other side. */
export function lazyTexts(): Plugin {
  return {
    name: 'lazy-texts',
    resolveId: (id) => (id.startsWith(VIRTUAL) ? id : undefined),
    async load(id) {
      if (!id.startsWith(VIRTUAL)) return undefined;
      const [, group, language] = id.split(' ');
      const importer = (each: string): string =>
        `export const ${each} = () => import(${JSON.stringify(`${id} ${each}`)});`;
      if (!language) return LANGUAGES.map(importer).join('\n');
      const files = await Promise.all(GROUPS[group!]!.map(async (path) => readTexts(await readFile(path, 'utf8'))));
      return `export const messages = ${JSON.stringify(Object.assign({}, ...files.map(([, texts]) => texts[language])))};`;
    },
    async transform(code, id) {
      const group = Object.keys(GROUPS).find((name) => GROUPS[name]!.includes(withoutMark(id)));
      if (!group) return undefined;
      const [name, { en }] = await readTexts(code);
      return `import { ${LANGUAGES.join()} } from ${JSON.stringify(VIRTUAL + group)};
        export const ${name} = { en: ${JSON.stringify(en)}, ${LANGUAGES.join()} };`;
    },
  };
}
