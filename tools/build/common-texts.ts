import { relative } from 'node:path';
import type { GetModuleInfo, RenderedChunk } from 'rollup';
import { chunksFor } from './chunk-list.js';
import { commonImports } from './common-code.js';

const withTranslations = ({ modules }: RenderedChunk): string[] =>
  Object.entries(modules).flatMap(([id, { removedExports }]) =>
    id.endsWith('.texts.js') && removedExports.includes('translations') ? relative('.', id) : [],
  );

/** @throws {Error} if texts that no common page shows are in the language files, which each such page loads. */
export function checkCommonTexts(all: RenderedChunk[], getModuleInfo: GetModuleInfo): void {
  const common = chunksFor(all, commonImports(getModuleInfo));
  const rare = all.filter((chunk) => !common.has(chunk)).flatMap(withTranslations);
  if (rare.length)
    throw new Error(
      `Product, list and basket pages do not show these texts, so put de and fr beside en, not in "translations": ${rare.join(', ')}`,
    );
}
