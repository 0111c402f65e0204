import type { GetModuleInfo, RenderedChunk } from 'rollup';
import { INDEX, listedImports } from './common-code.js';

/** Where each chunk stands in the lists that `packages/elements/src/entries/script/chunks.ts` reads. */
export interface ChunkList<Chunk extends RenderedChunk = RenderedChunk> {
  /** The first of all. Like the entry, it names the others by their place in here. */
  index: Chunk;
  /** Those that follow it, which the entry lists too. */
  common: Chunk[];
  all: Chunk[];
}

const homeOf = ({ facadeModuleId, moduleIds }: RenderedChunk): string => facadeModuleId ?? moduleIds[0]!;
const byHome = (a: RenderedChunk, b: RenderedChunk): number => (homeOf(a) < homeOf(b) ? -1 : 1);

const holding = <Chunk extends RenderedChunk>(chunks: Chunk[], ids: string[]): Chunk[] =>
  chunks.filter(({ facadeModuleId, moduleIds }) => ids.some((id) => id === facadeModuleId || moduleIds.includes(id)));

/** The chunks that hold these modules, and all that they import at once. */
export function chunksFor<Chunk extends RenderedChunk>(chunks: Chunk[], ids: string[]): Set<Chunk> {
  const needed = new Set(holding(chunks, ids));
  for (const { imports } of needed) for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  return needed;
}

/** No place that the entry holds depends on a chunk that it does not name, so the entry does not grow with those. */
export function listChunks<Chunk extends RenderedChunk>(
  files: Chunk[],
  getModuleInfo: GetModuleInfo,
): ChunkList<Chunk> {
  const chunks = files.filter(({ isEntry }) => !isEntry).sort(byHome);
  const named = (paths: string[]): Chunk[] => chunks.filter(({ fileName }) => paths.includes(fileName));
  const needed = chunksFor(chunks, listedImports(getModuleInfo));
  // Those that many import come first, so that their places are short.
  const uses = ({ fileName }: Chunk): number => [...needed].filter(({ imports }) => imports.includes(fileName)).length;
  const common = [...needed].sort((a, b) => uses(b) - uses(a) || byHome(a, b));

  const index = holding(chunks, [INDEX])[0]!;
  const namedByEntry = named(files.find(({ isEntry }) => isEntry)!.dynamicImports);
  return { index, common, all: [...new Set([index, ...common, ...namedByEntry, ...chunks])] };
}

/** What a chunk imports, at once and then lazily. It names them by their place in here. */
export function linksOf(chunk: RenderedChunk, { index, all }: ChunkList): string[] {
  const listed = all.map(({ fileName }) => fileName);
  if (chunk.isEntry || chunk === index) return listed;
  return [...new Set([...chunk.imports, ...chunk.dynamicImports])].filter((path) => listed.includes(path));
}

/** A chunk's links as places among the first chunks of the list, `~place` if lazy. One that leads further is `?`. */
export function placesOf(chunk: RenderedChunk, list: ChunkList, known: RenderedChunk[]): (number | '?')[] {
  return linksOf(chunk, list).map((path) => {
    const place = known.findIndex(({ fileName }) => fileName === path);
    if (place < 0) return '?';
    return chunk.imports.includes(path) ? place : ~place;
  });
}
