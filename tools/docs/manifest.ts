import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
// From the source, since this runs before anything is built.
import { attributeOf, SETTING_NAMES } from '../../packages/core/src/settings.js';
import { elementFolders, SOURCE, sourceFiles } from '../generate/element-folders.js';

export interface Documented {
  name: string;
  description?: string;
  default?: string;
  type?: { text: string };
}

export interface ElementDeclaration extends Documented {
  tagName: string;
  /** From the source folder. */
  folder: string;
  example?: string;
  /** From `@prefetch`: the fields that the script tag asks for before the element's code is there. */
  prefetch?: string[];
  /** From `@block`: it stands on a line of its own, or holds blocks. An editor keeps the rest within a paragraph. */
  isBlock: boolean;
  attributes?: (Documented & { fieldName: string })[];
  members?: (Documented & { kind: string; privacy?: string; static?: boolean; attribute?: string })[];
  slots?: Documented[];
  events?: Documented[];
  cssParts?: Documented[];
  cssProperties?: Documented[];
  cssStates?: Documented[];
}

/** `<icm-shop>` declares them in a loop, which the analyser cannot follow. */
const SETTING_ATTRIBUTES = SETTING_NAMES.map((name) => ({
  name: attributeOf(name),
  fieldName: name,
  type: { text: 'string' },
}));

/** The public elements as the custom elements manifest describes them. One without a `@tag` is another's private part. */
export function readElements(): ElementDeclaration[] {
  const texts = new Map(sourceFiles().map((path) => [path, readFileSync(`${SOURCE}/${path}`, 'utf8')]));
  const modules = [...texts].map(([path, text]) =>
    ts.createSourceFile(`${SOURCE}/${path}`, text, ts.ScriptTarget.ES2022, true),
  );
  const manifest = create({ modules, plugins: litPlugin() }) as {
    modules: { path: string; declarations: ElementDeclaration[] }[];
  };
  return elementFolders()
    .flatMap(({ name, path: folder }): ElementDeclaration | [] => {
      const file = `${folder}/${name}.ts`;
      const text = texts.get(file);
      if (!text) throw new Error(`${folder} has a define.ts, but no ${name}.ts for its class.`);
      const { declarations } = manifest.modules.find(({ path }) => path === `${SOURCE}/${file}`)!;
      const element = declarations.find(({ tagName }) => tagName);
      if (!element) return [];
      if (element.tagName !== `icm-${name}`)
        throw new Error(`${file} must have the @tag icm-${name}, like its folder.`);
      return {
        ...element,
        folder,
        example: /@example\r?\n([^]*?)\r?\n \*\//.exec(text)?.[1]?.replace(/^ \* ?/gm, ''),
        prefetch: /^ \* @prefetch (.*\w)/m.exec(text)?.[1]?.split(' '),
        isBlock: /^ \* @block\b/m.test(text),
        ...(name === 'shop' && { attributes: SETTING_ATTRIBUTES }),
      };
    })
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
}
