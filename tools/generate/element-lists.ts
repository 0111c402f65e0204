import { existsSync } from 'node:fs';
import type { ElementDeclaration } from '../docs/manifest.js';
import { SOURCE } from './element-folders.js';

/** What nearly every page shows is in `icm-elements.js` itself, as are the two providers. */
const IN_SCRIPT = ['icm-product-price', 'icm-add-to-cart', 'icm-basket-count'];
const PROVIDERS = ['icm-shop', 'icm-product'];

/**
 * What product and list pages show at first sight. The script loads these at once, as it does any with `@prefetch`, and each
 * costs every page some bytes. It finds the others through its index, a round trip later.
 */
const COMMON = [
  ...['product-description', 'product-gallery', 'product-label', 'product-rating', 'product-sku', 'product-variations'],
  ...['product-list', 'search', 'basket-button'],
];

const nameOf = ({ tagName }: ElementDeclaration): string => tagName.slice('icm-'.length);
const classModule = (element: ElementDeclaration): string => `../../${element.folder}/${nameOf(element)}.js`;

/** An element that brings part of itself later has a second definition, for the script tag. */
function lazyModule({ folder }: ElementDeclaration): string {
  return `../../${folder}/${existsSync(`${SOURCE}/${folder}/define-lazily.ts`) ? 'define-lazily' : 'define'}.js`;
}

const isLazy = ({ tagName }: ElementDeclaration): boolean => ![...IN_SCRIPT, ...PROVIDERS].includes(tagName);
const isCommon = (element: ElementDeclaration): boolean =>
  COMMON.includes(nameOf(element)) || Boolean(element.prefetch);

const importTable = (name: string, elements: ElementDeclaration[]): string[] => [
  `export const ${name}: Partial<Record<string, () => Promise<unknown>>> = {`,
  ...elements.filter(isLazy).map((element) => `  '${element.tagName}': () => import('${lazyModule(element)}'),`),
  '};',
];

function scriptTables(elements: ElementDeclaration[]): string[] {
  const own = elements.filter(({ tagName }) => IN_SCRIPT.includes(tagName));
  const prefetched = elements.flatMap(({ tagName, prefetch }) => (prefetch ? [[tagName, prefetch]] : []));
  return [
    ...own.map((element) => `import { ${element.name} } from '${classModule(element)}';`),
    'export const OWN_ELEMENTS: Partial<Record<string, CustomElementConstructor>> = {',
    ...own.map(({ tagName, name }) => `  '${tagName}': ${name},`),
    '};',
    ...importTable('COMMON_ELEMENTS', elements.filter(isCommon)),
    "export const PREFETCHED_FIELDS: Partial<Record<string, ('price' | 'stock' | 'product')[]>> =",
    `  ${JSON.stringify(Object.fromEntries(prefetched))};`,
  ];
}

function names(elements: ElementDeclaration[]): string[] {
  const attributes = elements.flatMap(({ tagName, attributes = [] }) =>
    tagName === 'icm-shop' ? [] : attributes.map(({ name }) => name),
  );
  return [
    `export const TAGS: readonly string[] = ${JSON.stringify(elements.map(({ tagName }) => tagName))};`,
    `export const ELEMENT_ATTRIBUTES: readonly string[] = ${JSON.stringify([...new Set(attributes)].sort())};`,
  ];
}

/** The lines of each file that lists elements, by its path from `SOURCE`. */
export function elementLists(elements: ElementDeclaration[]): [string, string[]][] {
  const definition = (name: string, module: string): [string, string[]] => [
    `entries/generated/define/${name}.ts`,
    ["import '../../debug/start.js';", `import '${module}';`],
  ];
  return [
    ['entries/generated/classes.ts', elements.map((each) => `export { ${each.name} } from '${classModule(each)}';`)],
    ['entries/generated/define.ts', elements.map((each) => `import './define/${nameOf(each)}.js';`)],
    ['entries/generated/names.ts', names(elements)],
    ['entries/generated/script-elements.ts', scriptTables(elements)],
    [
      'entries/generated/rare-elements.ts',
      importTable(
        'RARE_ELEMENTS',
        elements.filter((each) => !isCommon(each)),
      ),
    ],
    ...elements.map((each) => definition(nameOf(each), `../../../${each.folder}/define.js`)),
    definition('data-icm', '../../data-icm/define.js'),
  ];
}
