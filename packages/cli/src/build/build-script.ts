import { build, type Plugin, transform } from 'esbuild';
import type { Choice } from './choice.js';
import { featureAt } from './features.js';
import { elementsIn, type Kit } from './kit.js';
import { creditsFor, withNotice } from './notice.js';
import { tailor } from './tailor.js';
import { toAscii } from './to-ascii.js';

export interface Script {
  code: string;
  /** Those that were named, and those that they show. */
  elements: string[];
  /** The chosen ones that these elements have a use for. */
  features: string[];
}

const NAMESPACE = 'kit';
const OPTIONS = { minify: true, target: 'es2022', legalComments: 'none', logLevel: 'silent' } as const;

/** Keeps esbuild off the disk, so that the shop's own packages and settings play no part. */
const kitModules = ({ entry, modules }: Kit, codeOf: (id: string) => string): Plugin => ({
  name: NAMESPACE,
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      const id = kind === 'entry-point' ? entry : (modules[importer]?.imports[path] ?? path);
      return { path: id, namespace: NAMESPACE, sideEffects: modules[id]!.hasSideEffects };
    });
    plugin.onLoad({ filter: /./ }, ({ path }) => ({ contents: codeOf(path) }));
  },
});

export async function buildScript(choice: Choice, kit: Kit): Promise<Script> {
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: [kit.entry],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    tsconfigRaw: {},
    plugins: [kitModules(kit, tailor(choice, kit))],
  });
  const held = Object.entries(Object.values(metafile.outputs)[0]!.inputs).flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? path.slice(`${NAMESPACE}:`.length) : [],
  );
  const { code } = await transform(`(() => { 'use strict'; ${kit.runOnce} ${outputFiles[0]!.text} })();`, OPTIONS);
  return {
    code: withNotice(toAscii(code.trim()), creditsFor(held)),
    elements: elementsIn(held, kit),
    features: [...new Set(choice.features)].filter((name) => held.some((id) => featureAt(id) === name)),
  };
}
