import { pathToFileURL } from 'node:url';
import { SOURCE, sourceFiles } from './element-folders.js';

type Table = Record<string, string | Record<string, string>>;
type Languages = Partial<Record<string, Table>>;

const OTHER_LANGUAGES = ['de', 'fr'];

export interface TextFile {
  path: string;
  /** `en`, and the others where they travel with it. */
  own: Languages;
  /** Those that go into the language files. */
  translations: Languages;
}

const placeholdersIn = (text: Table[string] | undefined): string =>
  [...new Set(JSON.stringify(text ?? '').match(/\{\w+\}/g))].sort().join(' ');

function faultsIn({ own, translations }: TextFile): string[] {
  const english = own.en ?? {};
  return OTHER_LANGUAGES.flatMap((language) => {
    const other = own[language] ?? translations[language] ?? {};
    return Object.keys({ ...english, ...other }).flatMap((key) => {
      if (!english[key] || !other[key]) return `"${key}" has no text in ${english[key] ? language : 'en'}`;
      const [wanted, found] = [english[key], other[key]].map(placeholdersIn);
      return wanted === found ? [] : `"${key}" has the placeholders [${found}] in ${language}, but [${wanted}] in en`;
    });
  });
}

/** @throws {Error} if a translation is missing or does not fit, or if two files have the same key. */
export function checkTexts(files: TextFile[]): void {
  const homes = new Map<string, string>();
  const faults = files.flatMap((file) => {
    const taken = Object.keys(file.own.en ?? {}).flatMap((key) => {
      if (homes.has(key)) return `"${key}" is a key of ${homes.get(key)} already`;
      homes.set(key, file.path);
      return [];
    });
    return [...taken, ...faultsIn(file)].map((fault) => `${file.path}: ${fault}.`);
  });
  if (faults.length) throw new Error(faults.join('\n'));
}

export async function readTexts(): Promise<TextFile[]> {
  const read = async (path: string): Promise<TextFile> => {
    const module = (await import(pathToFileURL(`${SOURCE}/${path}`).href)) as Record<string, Languages>;
    const { translations = {}, ...others } = module;
    return { path, own: Object.values(others)[0] ?? {}, translations };
  };
  const paths = sourceFiles().filter((path) => path.endsWith('.texts.ts'));
  return Promise.all(paths.map(read));
}

/** The lines of the language files and of the keys' type, by their path from `SOURCE`. */
export function languageFiles(files: TextFile[]): [string, string[]][] {
  const keys = files.flatMap(({ own }) => Object.keys(own.en ?? {}));
  return [
    ['runtime/language/generated/keys.ts', ['export type MessageKey =', ...keys.map((key) => `  | '${key}'`)]],
    ...OTHER_LANGUAGES.map((language): [string, string[]] => {
      const texts = files.flatMap(({ translations }) => Object.entries(translations[language] ?? {}));
      const json = JSON.stringify(Object.fromEntries(texts), null, 2);
      return [`runtime/language/generated/${language}.ts`, [`export const messages = ${json};`]];
    }),
  ];
}
