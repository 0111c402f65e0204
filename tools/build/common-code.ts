import { resolve } from 'node:path';
import type { GetModuleInfo } from 'rollup';

const modulesIn =
  (name: string) =>
  (...paths: string[]): string[] =>
    paths.map((path) => resolve(`packages/${name}/dist/${path}.js`));
export const [core, kit] = [modulesIn('core'), modulesIn('elements')];

/** The module of the chunk through which the entry finds all that is not common. */
export const INDEX = kit('entries/script/chunk-index')[0]!;

/** It imports the common elements, which `tools/generate/element-lists.ts` names. */
const ELEMENT_TABLE = kit('entries/generated/script-elements')[0]!;

/** The other lazy imports that a product or list page waits for. Any that is not here waits for the index first. */
const DIRECT_IMPORTS = [
  ...core('catalog/product-answer', 'catalog/related', 'catalog/variations', 'catalog/batch-rescue', 'http/failure'),
  ...kit(
    'base/controllers/basket-controller',
    'base/take-over/take-over',
    'components/basket/add-to-cart/run-add',
    'entries/data-icm/upgrade',
    'runtime/host/guards',
    'runtime/html/sanitize',
    'runtime/language/generated/de',
    'runtime/language/generated/fr',
    'runtime/session/page-sessions',
  ),
  `${kit('components/product/product-price/price-extras')[0]}?sums`,
];

/** What many pages load too, but later or on intent. Their texts may be in the language files. */
const LATER_IMPORTS = kit(
  ...['basket', 'basket-button', 'basket-total', 'custom-fields', 'promo-code'].map(
    (name) => `components/basket/${name}/define`,
  ),
  ...['if', 'product-parts', 'product-schema', 'product-value'].map((name) => `components/product/${name}/define`),
  'components/checkout/checkout-button/define',
  'base/product/view-controller',
  'runtime/basket/basket-actions',
);

function held(ids: string[], getModuleInfo: GetModuleInfo): string[] {
  const lost = ids.find((id) => !getModuleInfo(id));
  if (lost) throw new Error(`common-code.ts names ${lost}, which the script does not hold.`);
  return ids;
}

/** The lazily imported modules that the entry can load by itself. */
export const listedImports = (getModuleInfo: GetModuleInfo): string[] => [
  ...getModuleInfo(ELEMENT_TABLE)!.dynamicallyImportedIds,
  ...held(DIRECT_IMPORTS, getModuleInfo),
];

/** Those of product, list and basket pages. */
export const commonImports = (getModuleInfo: GetModuleInfo): string[] => [
  ...listedImports(getModuleInfo),
  ...held(LATER_IMPORTS, getModuleInfo),
];
