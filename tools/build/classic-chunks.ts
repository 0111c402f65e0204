import { basename } from 'node:path';
import type { OutputOptions, Plugin } from 'rollup';

/** Ends a second copy of the script before Lit runs: its Trusted Types policy may be created only once. */
const RUN_ONCE = 'if (self.icmElementsLoaded) return; self.icmElementsLoaded = true;';

/**
 * Code splitting for a classic script. Each chunk is CommonJS inside one call, which makes it valid as a script and
 * as a module, and blind to a host's AMD `define`. `packages/elements/src/script/chunks.ts` is the other side.
 */
export function classicChunks(): Plugin {
  return {
    name: 'classic-chunks',
    outputOptions: (options): OutputOptions => ({
      ...options,
      format: 'cjs',
      strict: false,
      esModule: false,
      minifyInternalExports: true,
      generatedCode: { preset: 'es2015', symbols: false },
      chunkFileNames: 'chunks/[hash].js',
      banner: ({ isEntry, fileName }) =>
        isEntry
          ? `((exports) => { 'use strict'; ${RUN_ONCE}`
          : `icmElementsChunks.define('${basename(fileName)}', (exports, require) => { 'use strict';`,
      footer: ({ isEntry, dynamicImports }) => {
        if (!isEntry) return '});';
        return `${dynamicImports.length ? 'icmElementsChunks.entry = exports;' : ''} })({});`;
      },
    }),
    renderDynamicImport({ targetChunk, getTargetChunkImports }) {
      if (!targetChunk) return null;
      const dependencies = (getTargetChunkImports() ?? [])
        .filter((imported) => imported.type === 'internal' && !imported.chunk.isEntry)
        .map(({ fileName }) => basename(fileName));
      return { left: 'icmElementsChunks.load(', right: `, ${JSON.stringify(dependencies)})` };
    },
  };
}
