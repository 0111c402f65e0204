import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { OutputOptions, Plugin, RenderedChunk } from 'rollup';

/** Ends a second copy of the script before Lit runs: its Trusted Types policy may be created only once. */
const RUN_ONCE = 'if (self.icmElementsLoaded) return; self.icmElementsLoaded = true;';

/**
 * Code splitting for a classic script. Each chunk is CommonJS inside one call, which makes it valid as a script and
 * as a module, and blind to a host's AMD `define`. `packages/elements/src/script/chunks.ts` is the other side.
 */
export function classicChunks(): Plugin {
  // One hash for the whole build, and a number for each chunk: the entry names them all, and hashes do not compress.
  let build = '';
  let count = 0;
  return {
    name: 'classic-chunks',
    buildEnd() {
      const recipe = [
        'package-lock.json',
        'rollup.config.js',
        ...readdirSync('tools/build').map((name) => `tools/build/${name}`),
      ];
      const texts = [
        ...recipe.map((path) => readFileSync(path, 'utf8')),
        ...[...this.getModuleIds()].sort().map((id) => this.getModuleInfo(id)!.code ?? ''),
      ];
      build = createHash('sha256').update(texts.join()).digest('hex').slice(0, 10);
    },
    outputOptions: (options): OutputOptions => ({
      ...options,
      format: 'cjs',
      strict: false,
      esModule: false,
      minifyInternalExports: true,
      generatedCode: { preset: 'es2015', symbols: false },
      chunkFileNames: () => `chunks/${count++}-${build}.js`,
      banner: ({ isEntry, fileName }) =>
        isEntry
          ? `((exports) => { 'use strict'; ${RUN_ONCE} const icmElementsBuild = '${build}';`
          : `icmElementsChunks.define(${numberOf(fileName)}, (exports, require) => { 'use strict';`,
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
      code
        .replace(
          /icmElementsChunks\.load\('([^']+)'\)/g,
          (_, path: string) =>
            `icmElementsChunks.load(${withDependencies(`chunks/${basename(path)}`, chunks)
              .map(numberOf)
              .join()})`,
        )
        .replace(
          /require\('([^']+)'\)/g,
          (_, path: string) => `require(${path.startsWith('..') ? '' : numberOf(path)})`,
        ),
  };
}

const numberOf = (path: string): number => parseInt(basename(path));

/** A chunk, then all that it needs, however indirectly, so that none of it costs a further round trip. */
function withDependencies(fileName: string, chunks: Record<string, RenderedChunk>): string[] {
  const found = new Set([fileName]);
  for (const name of found) {
    for (const imported of chunks[name]!.imports) if (!chunks[imported]!.isEntry) found.add(imported);
  }
  return [...found];
}
