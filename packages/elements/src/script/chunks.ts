import { runningScript, scriptTag } from './script-tag.js';

type ChunkBody = (exports: object, require: (path: string) => object) => void;

/** What the built files call. See `tools/build/classic-chunks.ts` for the other side. */
interface ChunkRuntime {
  define(name: string, body: ChunkBody): void;
  /** Stands in for `import()`. The chunk's dependencies load beside it, not after it. */
  load(path: string, dependencies: string[]): Promise<object>;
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

const bodies = new Map<string, ChunkBody>();
const modules = new Map<string, object>();
const downloads = new Map<string, Promise<unknown>>();
let policy: ScriptUrlPolicy | undefined;

const nameOf = (path: string): string => path.split('/').pop()!;

export function deployUrl(): URL {
  const given = scriptTag?.dataset.deployUrl || globalThis.icmElementsConfig?.deployUrl;
  return new URL(given ? given.replace(/\/*$/, '/') : '.', (!given && runningScript?.src) || document.baseURI);
}

function evaluate(path: string): object {
  const name = nameOf(path);
  if (path.startsWith('..')) return icmElementsChunks.entry!;
  if (!modules.has(name)) {
    modules.set(name, {});
    bodies.get(name)!(modules.get(name)!, evaluate);
  }
  return modules.get(name)!;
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

globalThis.icmElementsChunks = {
  define: (name, body) => void bodies.set(name, body),
  async load(path, dependencies) {
    const names = [path, ...dependencies].map(nameOf);
    for (const name of names) {
      if (downloads.has(name)) continue;
      const pending = download(new URL(`chunks/${name}`, deployUrl()));
      downloads.set(name, pending);
      pending.catch(() => downloads.delete(name));
    }
    await Promise.all(names.map((name) => downloads.get(name)!));
    return evaluate(path);
  },
};
