import { existsSync, readdirSync } from 'node:fs';

export const SOURCE = 'packages/elements/src';

export interface ElementFolder {
  /** The tag without `icm-`. */
  name: string;
  /** From `SOURCE`, such as `components/product/product-name`. */
  path: string;
}

const foldersIn = (path: string): string[] =>
  readdirSync(`${SOURCE}/${path}`, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

export const domains = (): string[] => foldersIn('components');

/** The one list of the elements: each folder in a domain that has a `define.ts`. */
export const elementFolders = (): ElementFolder[] =>
  domains()
    .flatMap((domain) =>
      foldersIn(`components/${domain}`).map((name) => ({ name, path: `components/${domain}/${name}` })),
    )
    .filter(({ path }) => existsSync(`${SOURCE}/${path}/define.ts`));

export const sourceFiles = (): string[] =>
  readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.includes('/generated/'))
    .sort();
