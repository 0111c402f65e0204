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

/** The other lazy imports that a product, list or basket page waits for. Any that is not here waits for the index first. */
const COMMON_IMPORTS = [
  ...core('catalog/product-answer', 'catalog/related', 'catalog/batch-rescue', 'http/failure'),
  ...kit(
    'base/controllers/basket-controller',
    'base/product/view-controller',
    'base/take-over/take-over',
    'components/basket/add-to-cart/send-add',
    'components/basket/basket-button/define',
    'components/product/product-price/price-extras',
    'entries/data-icm/upgrade',
    'runtime/basket/basket-actions',
    'runtime/host/guards',
    'runtime/html/sanitize',
    'runtime/identity/oidc',
    'runtime/identity/punchout',
    'runtime/language/generated/de',
    'runtime/language/generated/fr',
    'runtime/session/page-sessions',
  ),
];

/** The lazily imported modules that the entry can load by itself. */
export function commonImports(getModuleInfo: GetModuleInfo): string[] {
  const lost = COMMON_IMPORTS.find((id) => !getModuleInfo(id));
  if (lost) throw new Error(`COMMON_IMPORTS names ${lost}, which the script does not hold.`);
  return [...getModuleInfo(ELEMENT_TABLE)!.dynamicallyImportedIds, ...COMMON_IMPORTS];
}
