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
  attributes?: Documented[];
  members?: (Documented & { kind: string; privacy?: string; static?: boolean; attribute?: string })[];
  slots?: Documented[];
  events?: Documented[];
  cssParts?: Documented[];
  cssProperties?: Documented[];
  cssStates?: Documented[];
}

const SOURCE = 'packages/elements/src';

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
  return manifest.modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ tagName }) => tagName).map((element) => ({ ...element, example: exampleIn(path) })),
  );
}

function exampleIn(path: string): string | undefined {
  return /@example\r?\n([^]*?)\r?\n \*\//.exec(readFileSync(path, 'utf8'))?.[1]?.replace(/^ \* ?/gm, '');
}
