import { readFileSync } from 'node:fs';

/** A module of `icm-elements.all.js`, as the kit's own build has prepared it: Lit slimmed, templates minified. */
export interface KitModule {
  code: string;
  hasSideEffects: boolean;
  /** The ids of the modules that it imports, by how it names them. */
  imports: Record<string, string>;
  lazyImports: Record<string, string>;
  /** What a `*.texts` module has in place of code: its export's name, and the texts of each language. */
  texts?: { name: string; languages: Record<string, object> };
}

/** What `tools/build/save-modules.ts` leaves for the command. A module's id is its path in the repository. */
export interface Kit {
  entry: string;
  /** The statement that ends a second copy of the script. */
  runOnce: string;
  modules: Record<string, KitModule>;
}

export const KIT_FILE = 'kit.json';

const inElements = (path: string): string => `packages/elements/dist/${path}.js`;

/** Modules that only a shop's own script holds. */
export const ADDED = {
  leftOut: inElements('entries/script/custom/left-out'),
  noDialog: inElements('entries/script/custom/no-dialog'),
  watchPage: inElements('entries/script/custom/watch-page'),
};

/** Modules that it has in another form. */
export const REPLACED = {
  definitions: inElements('entries/define'),
  hasDialog: inElements('components/checkout/shared/has-dialog'),
};

export const readKit = (): Kit => JSON.parse(readFileSync(new URL(KIT_FILE, import.meta.url), 'utf8')) as Kit;

/** The module behind npm's `define/NAME`. */
export const definitionOf = (element: string): string => inElements(`entries/generated/define/${element}`);

/** The tags, without `icm-`, that these modules register. Those that only another element creates do not count. */
export const elementsIn = (ids: Iterable<string>, { modules }: Kit): string[] =>
  [...ids]
    .flatMap((id) => /\/components\/[^/]+\/([^/]+)\/define\.js$/.exec(id)?.[1] ?? [])
    .filter((name) => definitionOf(name) in modules)
    .sort();

export const languagesOf = ({ modules }: Kit): string[] => [
  ...new Set(Object.values(modules).flatMap(({ texts }) => Object.keys(texts?.languages ?? {}))),
];

/** The language whose common texts this module gathers, if it is such a one. */
export const languageIn = (id: string): string | undefined => /\/language\/generated\/([a-z]{2})\.js$/.exec(id)?.[1];
