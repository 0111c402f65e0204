import { runningScript, scriptTag } from './script-tag.js';

type ChunkBody = (exports: object, require: (chunk?: number) => object) => void;

/** What the built files call. See `tools/build/classic-chunks.ts` for the other side. */
interface ChunkRuntime {
  define(chunk: number, body: ChunkBody): void;
  /** Stands in for `import()`. The chunk's dependencies load beside it, not after it. */
  load(chunk: number, ...dependencies: number[]): Promise<object>;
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
  var icmElementsChunks: ChunkRuntime;
}

const bodies = new Map<number, ChunkBody>();
const modules = new Map<number, object>();
const downloads = new Map<number, Promise<unknown>>();
let policy: ScriptUrlPolicy | undefined;

/** The hash in every chunk's name. */
declare const icmElementsBuild: string;

export function deployUrl(): URL {
  const given = scriptTag?.dataset.deployUrl || globalThis.icmElementsConfig?.deployUrl;
  return new URL(given ? given.replace(/\/*$/, '/') : '.', (!given && runningScript?.src) || document.baseURI);
}

/** Without a number, it means the entry. */
function evaluate(chunk?: number): object {
  if (chunk === undefined) return icmElementsChunks.entry!;
  if (!modules.has(chunk)) {
    modules.set(chunk, {});
    bodies.get(chunk)!(modules.get(chunk)!, evaluate);
  }
  return modules.get(chunk)!;
}

/** `import()` needs no Trusted Types policy, but across origins it needs CORS, which a plain file server lacks. */
function download(url: URL): Promise<unknown> {
  if (url.origin === origin || runningScript?.crossOrigin) return import(url.href);
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
    policy ??= trustedTypes?.createPolicy('icm-elements', { createScriptURL: (text) => text });
    script.src = policy?.createScriptURL(url.href) ?? url.href;
    script.nonce = runningScript?.nonce ?? '';
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
    // It runs all the same, and stays out of the snapshots that hosts take of their head.
    script.remove();
  });
}

function downloadOnce(chunk: number): Promise<unknown> {
  if (!downloads.has(chunk)) {
    downloads.set(chunk, download(new URL(`chunks/${chunk}-${icmElementsBuild}.js`, deployUrl())));
    downloads.get(chunk)!.catch(() => downloads.delete(chunk));
  }
  return downloads.get(chunk)!;
}

globalThis.icmElementsChunks = {
  define: (chunk, body) => void bodies.set(chunk, body),
  load: (...chunks) => Promise.all(chunks.map(downloadOnce)).then(() => evaluate(chunks[0])),
};
