import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import type { GetManualChunk, ManualChunkMeta } from 'rollup';
import { commonImports, core, kit, listedImports } from './common-code.js';
import { PACK_MODULES } from './packs.js';

const definitionsOf = (...names: string[]): string[] => names.map((name) => `components/product/${name}/define`);

/**
 * Left alone, Rollup makes a file for each combination of users, and a page with one card would fetch dozens. The layers
 * cannot say what is needed together, since that cuts across them. So each group names a few modules, and takes with them
 * all that they import, unless the entry or an earlier group has it.
 */
const GROUPS: Record<string, string[]> = {
  failure: core('http/failure', 'catalog/batch-rescue'),
  product: [
    ...core('catalog/product-answer', 'catalog/paging', 'catalog/product-link'),
    ...kit('components/basket/add-to-cart/link'),
  ],
  common: kit('ui/icons', 'ui/retry-button', 'ui/focus', 'components/basket/shared/cart-failed.texts'),
  basket: kit(
    'base/controllers/basket-controller',
    'base/controllers/session-controller',
    'components/basket/add-to-cart/run-add',
  ),
  guards: kit('runtime/host/guards'),
  features: kit('base/controllers/feature-controller', 'base/controllers/subscription-controller'),
  tile: [
    ...kit(
      'components/product/shared/field-element',
      'components/product/shared/toggled-rating',
      'components/product/product-price/define',
      'components/basket/add-to-cart/define',
      'components/basket/basket-count/define',
      ...definitionsOf('product-name', 'product-image', 'product-label', 'product-availability', 'product-sku'),
    ),
    // Or the variations would load the quantity for it.
    realpathSync('node_modules/lit-html/directives/live.js'),
  ],
  quantity: kit(...definitionsOf('quantity')),
  variations: [...core('catalog/variations'), ...kit(...definitionsOf('product-variations'))],
  notices: kit('ui/notice', 'ui/notice.styles', 'ui/field.styles'),
  forms: kit('ui/form', 'components/basket/shared/explain', 'components/basket/shared/changes.texts'),
  texts: kit('ui/rich-text', 'ui/format-value', 'ui/strip-tags'),
  facts: kit(
    ...definitionsOf(
      'product-description',
      'product-attributes',
      'product-attachments',
      'product-shipment',
      'product-promotions',
      'product-gallery',
    ),
  ),
  lists: kit('runtime/features/compare-list'),
  mails: kit('runtime/identity/take-parameters', 'components/account/shared/mail-link'),
};

/**
 * Groups the rest of the common code by which common imports need it. Rollup would count the rare ones too, and so split a
 * common page's files further with each element that shares some of their code.
 */
function groupByCommonUsers({ getModuleInfo }: ManualChunkMeta): Map<string, string> {
  const users = new Map<string, string[]>();
  for (const user of commonImports(getModuleInfo)) {
    const needed = new Set([user]);
    for (const id of needed) for (const imported of getModuleInfo(id)!.importedIds) needed.add(imported);
    for (const id of needed) users.set(id, [...(users.get(id) ?? []), user]);
  }
  return new Map(Array.from(users, ([id, all]) => [id, createHash('sha1').update(all.join()).digest('hex')]));
}

function chunksByModule(meta: ManualChunkMeta): Map<string, string> {
  const chunks = new Map<string, string>();
  function claim(id: string, chunk: string): void {
    if (chunks.has(id)) return;
    const info = meta.getModuleInfo(id);
    if (!info) throw new Error(`The chunk "${chunk}" names ${id}, which the script does not hold.`);
    chunks.set(id, chunk);
    for (const imported of info.importedIds) claim(imported, chunk);
  }
  // Rollup would move what the groups share with the entry into a file that the entry has to wait for.
  const entry = [...meta.getModuleIds()].filter((id) => meta.getModuleInfo(id)!.isEntry);
  for (const [chunk, ids] of Object.entries({ entry, ...GROUPS })) for (const id of ids) claim(id, chunk);
  for (const [name, id] of PACK_MODULES) if (listedImports(meta.getModuleInfo).includes(id)) claim(id, name);
  for (const [id, chunk] of groupByCommonUsers(meta)) if (!chunks.has(id)) chunks.set(id, chunk);
  for (const [name, id] of PACK_MODULES) claim(id, name);
  return chunks;
}

export function sharedChunks(): GetManualChunk {
  let chunks: Map<string, string> | undefined;
  return (id, meta) => (chunks ??= chunksByModule(meta)).get(id);
}
