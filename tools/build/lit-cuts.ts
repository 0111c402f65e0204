/** A pattern in Lit's minified text, and what takes its place. */
export type Cut = [RegExp, string];

/** For a development build's warning of several copies. */
const VERSION_LIST: Cut = [/\(\w+\.\w+Versions\?\?=\[\]\)\.push\("[\d.]+"\)/, '0'];

/** What the script's Lit does without, by file. Where an update of Lit changes one, the build fails. */
export const LIT_CUTS: Record<string, Cut[]> = {
  'css-tag.js': [
    // They are for authors of elements, and the script offers its Lit to nobody.
    [/throw Error\(".*?\."\)/g, 'throw Error("Invalid CSS")'],
    // Each browser that can run the script adopts style sheets.
    [/\w+\.ShadowRoot&&.*?in CSSStyleSheet\.prototype/, 'true'],
  ],
  'reactive-element.js': [
    VERSION_LIST,
    // For standard decorators, which the kit does not use.
    [/Symbol\.metadata\?\?=.*?new WeakMap;/, ''],
    [/const \w+=this\[Symbol\.metadata\];.*?\.set\(\w+,\w+\)\}/, ''],
    // `addInitializer`
    [/static addInitializer\(.*?\}/, ''],
    [/void 0!==(\w+)\.l&&\(this\.l=\[\.\.\.\1\.l\]\),/, ''],
    [/,this\.constructor\.l\?\.forEach\(\w+=>\w+\(this\)\)/, ''],
    // `useDefault`
    [/useDefault:!1,/, ''],
    [/(\w+)\?\?this\._\$Ej\?\.get\(\w+\)\?\?\1/, '$1'],
    [/\|\|\w+\.useDefault&&.*?_\$Eu\(\w+,\w+\)\)/, ''],
    [/useDefault:(\w+),(.*?\{)\1&&.*?void 0!==\w+\)\|\|(.*?this\.hasUpdated)\|\|\1/, '$2$3'],
  ],
  'lit-element.js': [VERSION_LIST],
  'lit-html.js': [
    VERSION_LIST,
    // For templates that a compiler has prepared.
    [/"number"==typeof \w+\?(this\._\$AC\(\w+\)):.*?this\.options\)\),\w+\)/, '$1'],
  ],
};

/** Code that names one of these needs a part that is cut. */
export const CUT_FEATURES = /\b(addInitializer|useDefault)\b/;
