import { cached } from '@icm-elements/core';
import { pagePart } from '../../runtime/runtime.js';
import { runningScript, scriptTag } from './script-element.js';

/** `require` and `load` take a place among the chunk's links. Without one, `require` gives the entry. */
type ChunkBody = (exports: object, require: (link?: number) => object, load: (link: number) => Promise<object>) => void;

/** What the built files call. See `tools/build/classic-chunks.ts` for the other side. */
interface ChunkLoader {
  /** A chunk hands itself in. */
  (hash: string, body: ChunkBody): void;
  /** Stands in for `import()`. The chunk's dependencies load beside it, not after it. */
  load(place: number): Promise<object>;
  /** What the entry file shares with its chunks. */
  entry?: object;
}

interface TrustedTypes {
  createPolicy(name: string, rules: ScriptUrlPolicy): ScriptUrlPolicy;
}

interface ScriptUrlPolicy {
  createScriptURL(url: string): string;
}

declare global {
  var icmChunks: ChunkLoader;
}

/** Each chunk's hash, and its links: the places in this list of those that it imports, as `~place` if lazily. */
type ChunkList = [hash: string, ...links: number[]][];

/**
 * The build writes the start of the list in its place, as text, which is shorter: the index, and what product, list and
 * basket pages need. A link that leads beyond those is no number. The index has the whole list.
 */
declare const icmElementsChunkList: string;

export const importIndex = (): Promise<typeof import('./chunk-index.js')> => import('./chunk-index.js');

const placeOf = (link: number): number => Math.max(link, ~link);

const parseList = (text: string): ChunkList =>
  text.split(',').map((row) => row.split(' ').map((word, index) => (index ? +word : word))) as ChunkList;

function deployUrl(): URL {
  const given = scriptTag?.dataset.deployUrl || globalThis.icmElementsConfig?.deployUrl;
  return new URL(given ? given.replace(/\/*$/, '/') : '.', (!given && runningScript?.src) || document.baseURI);
}

/** `import()` needs no Trusted Types policy, but across origins it needs CORS, which a plain file server lacks. */
function run(url: URL): Promise<unknown> {
  if (url.origin === origin || runningScript?.crossOrigin) return import(url.href);
  return new Promise((resolve) => {
    const script = document.createElement('script');
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    const policy = pagePart('own policy', () =>
      trustedTypes?.createPolicy('icm-elements', { createScriptURL: (text) => text }),
    );
    script.src = policy?.createScriptURL(url.href) ?? url.href;
    script.nonce = runningScript?.nonce ?? '';
    script.onload = script.onerror = resolve;
    document.head.append(script);
    // It runs all the same, and stays out of the snapshots that hosts take of their head.
    script.remove();
  });
}

function createLoader(): ChunkLoader {
  let list = parseList(icmElementsChunkList);
  const bodies = new Map<string, ChunkBody>();
  const modules = new Map<number, object>();
  const downloads = new Map<string, Promise<void>>();

  function evaluate(place?: number): object {
    if (place === undefined) return icmChunks.entry!;
    const [hash, ...links] = list[place]!;
    if (!modules.has(place)) {
      bodies.get(hash)!(
        cached(modules, place, () => ({})),
        (link) => evaluate(links[link!]),
        (link) => load(() => placeOf(list[place]![link + 1] as number)),
      );
    }
    return modules.get(place)!;
  }

  async function download(hash: string): Promise<void> {
    const url = new URL(`chunks/${hash}.js`, deployUrl());
    // Browsers remember a failed import, and caches a 404, so the second try has an address of its own.
    for (const query of ['', `?${Date.now()}`]) {
      await run(new URL(query, url)).catch(() => {});
      if (bodies.has(hash)) return;
    }
    downloads.delete(hash);
    throw new Error(url.href);
  }

  /** @param findPlace Asked again once the list is whole, if it led nowhere. */
  async function load(findPlace: () => number): Promise<object> {
    if (!list[findPlace()]) list = [list[0]!, ...parseList((await importIndex()).chunkList())];
    const place = findPlace();
    const needed = new Set([list[place]!]);
    for (const [, ...links] of needed) for (const link of links) if (link >= 0) needed.add(list[link]!);
    await Promise.all([...needed].map(([hash]) => cached(downloads, hash, () => download(hash))));
    return evaluate(place);
  }

  return Object.assign((hash: string, body: ChunkBody) => void bodies.set(hash, body), {
    load: (place: number) => load(() => place),
  });
}

if (globalThis.document) globalThis.icmChunks = createLoader();
