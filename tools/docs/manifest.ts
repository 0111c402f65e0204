import { attributeOf, SETTING_NAMES } from '@icm-elements/core';
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer/index.js';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

export interface Documented {
  name: string;
  description?: string;
  default?: string;
  type?: { text: string };
}

export interface ElementDeclaration extends Documented {
  tagName: string;
  example?: string;
  attributes?: (Documented & { fieldName: string })[];
  members?: (Documented & { kind: string; privacy?: string; static?: boolean; attribute?: string })[];
  slots?: Documented[];
  events?: Documented[];
  cssParts?: Documented[];
  cssProperties?: Documented[];
  cssStates?: Documented[];
}

const SOURCE = 'packages/elements/src';

/** `<icm-shop>` declares them in a loop, which the analyser cannot follow. */
const SETTING_ATTRIBUTES = SETTING_NAMES.map((name) => ({
  name: attributeOf(name),
  fieldName: name,
  type: { text: 'string' },
}));

/** The public elements as the custom elements manifest describes them, each with its `@example`. */
export function readElements(): ElementDeclaration[] {
  const paths = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `${SOURCE}/${path.replaceAll('\\', '/')}`);
  const modules = paths.map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  const manifest = create({ modules, plugins: litPlugin() }) as {
    modules: { path: string; declarations: ElementDeclaration[] }[];
  };
  return manifest.modules
    .flatMap(({ path, declarations }) =>
      declarations
        .filter(({ tagName }) => tagName)
        .map((element) => ({
          ...element,
          example: exampleIn(path),
          ...(element.tagName === 'icm-shop' && { attributes: SETTING_ATTRIBUTES }),
        })),
    )
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
}

function exampleIn(path: string): string | undefined {
  return /@example\r?\n([^]*?)\r?\n \*\//.exec(readFileSync(path, 'utf8'))?.[1]?.replace(/^ \* ?/gm, '');
}
