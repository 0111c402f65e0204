import { readFileSync } from 'node:fs';
import { type GetTextTranslations, mo, po } from 'gettext-parser';

const FOLDER = 'packages/wordpress/languages';

/** WordPress does not fall back from a region to its language. The German texts suit both forms of address. */
const LOCALES = {
  de: ['de_DE', 'de_DE_formal', 'de_AT', 'de_CH', 'de_CH_informal'],
  fr: ['fr_FR', 'fr_BE', 'fr_CA'],
};

const read = (language: string): GetTextTranslations => po.parse(readFileSync(`${FOLDER}/${language}.po`));

/** In the Jed format, which `wp.i18n` reads. */
function scriptTranslations({ headers, translations }: GetTextTranslations): Buffer {
  const messages = {
    ...Object.fromEntries(Object.values(translations['']!).map(({ msgid, msgstr }) => [msgid, msgstr])),
    '': { domain: 'messages', lang: headers.Language, 'plural-forms': headers['Plural-Forms'] },
  };
  return Buffer.from(JSON.stringify({ domain: 'messages', locale_data: { messages } }));
}

/** For translators into other languages. `wp i18n make-json` takes the texts that refer to a script. */
function template(script: string): Buffer {
  const catalog = { ...read('de'), headers: { 'Content-Type': 'text/plain; charset=UTF-8' } };
  for (const context of Object.values(catalog.translations))
    for (const entry of Object.values(context)) {
      entry.msgstr = [''];
      if (entry.msgid && !entry.msgctxt && script.includes(`__("${entry.msgid}"`))
        entry.comments = { reference: 'block.js:1' };
    }
  return po.compile(catalog);
}

/** The plugin's `languages` folder: for each locale a file for PHP, and one named after the block's script. */
export const languageFiles = (script: string): [string, Buffer][] => [
  ['languages/icm-elements.pot', template(script)],
  ...Object.entries(LOCALES).flatMap(([language, locales]) =>
    locales.flatMap((locale): [string, Buffer][] => [
      [`languages/icm-elements-${locale}.mo`, mo.compile(read(language))],
      [`languages/icm-elements-${locale}-icm-elements-block.json`, scriptTranslations(read(language))],
    ]),
  ),
];
