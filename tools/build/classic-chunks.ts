import { createHash } from 'node:crypto';
import type { OutputChunk, OutputOptions, Plugin } from 'rollup';
import { OTHER_VERSION_WARNING, RUNTIME_KEY } from '../../packages/elements/src/runtime/runtime.js';
import { type ChunkList, listChunks, placesOf } from './chunk-list.js';
import { INDEX } from './common-code.js';
import { checkCommonTexts } from './common-texts.js';
import { linkChunk } from './link-chunks.js';

const HASH_LENGTH = 5;
const OWN_HASH = 'icmElementsChunkHash';
const LIST = 'icmElementsChunkList';

const hashOf = (text: string): string =>
  BigInt(`0x${createHash('sha256').update(text).digest('hex')}`)
    .toString(36)
    .slice(-HASH_LENGTH);

/** Ends a second script file before Lit runs, whose Trusted Types policy may be created only once. The first takes its tag. */
export const RUN_ONCE = `{
  let first = window.icmElementsLoaded;
  let addScript = first?.[${JSON.stringify(RUNTIME_KEY)}];
  if (first) return addScript ? addScript(document.currentScript) : console.warn(${JSON.stringify(OTHER_VERSION_WARNING)});
}`;

const EXPORT = /^exports\.([\w$]+) = ([\w$]+);$/gm;

/** Shorter than an assignment for each. */
function withExportsAsObject(code: string): string {
  const members = Array.from(code.matchAll(EXPORT), ([, name, value]) => `${name}: ${value}`);
  return `${code.replace(EXPORT, '')} icmChunks.entry = { ${members.join()} };`;
}

/**
 * Names each chunk's file by its finished text. Only the entry and the index know the hashes, so a change in one renames
 * no other.
 */
function hashChunks(entry: OutputChunk, list: ChunkList<OutputChunk>): void {
  const { index, common, all } = list;
  const rowsOf = (chunks: OutputChunk[]): string[] =>
    chunks.map((chunk) => [hashOf(chunk.code), ...placesOf(chunk, list, [index, ...chunks])].join(' '));
  index.code = index.code.replace(LIST, JSON.stringify(rowsOf(all.slice(1)).join()));
  // A missing link counts as `?` too.
  const commonRows = rowsOf(common).map((row) => row.replace(/( \?)+$/, ''));
  entry.code = entry.code.replace(LIST, JSON.stringify([hashOf(index.code), ...commonRows].join()));

  if (new Set(all.map(({ code }) => hashOf(code))).size < all.length)
    throw new Error('Two chunks have one hash. Raise HASH_LENGTH.');
  for (const chunk of all) {
    const hash = hashOf(chunk.code);
    chunk.code = chunk.code.replace(OWN_HASH, JSON.stringify(hash));
    chunk.fileName = `chunks/${hash}.js`;
  }
}

/**
 * Code splitting for a classic script. Each chunk is CommonJS inside one call, which makes it valid as a script and
 * as a module, and blind to a host's AMD `define`. `packages/elements/src/entries/script/chunks.ts` is the other side.
 */
export function classicChunks(): Plugin {
  const lists = new WeakMap<object, ChunkList>();
  return {
    name: 'classic-chunks',
    outputOptions: (options): OutputOptions => ({
      ...options,
      format: 'cjs',
      strict: false,
      esModule: false,
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      generatedCode: { preset: 'es2015', symbols: false },
      chunkFileNames: 'chunks/[name].js',
    }),
    renderDynamicImport: ({ chunk, targetChunk }) =>
      targetChunk && {
        left: chunk.isEntry || chunk.facadeModuleId === INDEX ? 'icmChunks.load(' : 'loadLink(',
        right: ')',
      },
    renderChunk(code, chunk, { inlineDynamicImports }, { chunks }) {
      if (!inlineDynamicImports && !lists.has(chunks))
        lists.set(chunks, listChunks(Object.values(chunks), this.getModuleInfo));
      const body = inlineDynamicImports
        ? code
        : linkChunk(code, this.parse(code), chunks[chunk.fileName]!, chunks, lists.get(chunks)!);
      if (!chunk.isEntry) return `icmChunks(${OWN_HASH}, (exports, require, loadLink) => { 'use strict'; ${body} });`;
      return `(() => { 'use strict'; ${RUN_ONCE} ${inlineDynamicImports ? body : withExportsAsObject(body)} })();`;
    },
    generateBundle({ inlineDynamicImports }, bundle) {
      if (inlineDynamicImports) return;
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const entry = chunks.find(({ isEntry }) => isEntry)!;
      if (entry.imports.length) this.error(`The entry must stand alone, but imports ${entry.imports.join(', ')}.`);
      const list = listChunks(chunks, this.getModuleInfo);
      checkCommonTexts(list.all, this.getModuleInfo);
      hashChunks(entry, list);
    },
  };
}
