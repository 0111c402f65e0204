import { basename } from 'node:path';
import type { OutputOptions, Plugin, RenderedChunk } from 'rollup';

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
        return `${dynamicImports.length && !options.inlineDynamicImports ? 'icmElementsChunks.entry = exports;' : ''} })({});`;
      },
    }),
    renderDynamicImport: ({ targetChunk }) => targetChunk && { left: 'icmElementsChunks.load(', right: ')' },
    generateBundle(_options, bundle) {
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry) as RenderedChunk;
      if (entry.imports.length) this.error(`The entry must stand alone, but imports ${entry.imports.join(', ')}.`);
    },
    renderChunk: (code, _chunk, _options, { chunks }) =>
      code.replace(/icmElementsChunks\.load\('([^']+)'\)/g, (_, path: string) => {
        const [, ...dependencies] = withDependencies(`chunks/${basename(path)}`, chunks);
        return `icmElementsChunks.load('${basename(path)}', ${JSON.stringify(dependencies.map((name) => basename(name)))})`;
      }),
  };
}

/** A chunk, then all that it needs, however indirectly, so that none of it costs a further round trip. */
function withDependencies(fileName: string, chunks: Record<string, RenderedChunk>): string[] {
  const found = new Set([fileName]);
  for (const name of found) {
    for (const imported of chunks[name]!.imports) if (!chunks[imported]!.isEntry) found.add(imported);
  }
  return [...found];
}
