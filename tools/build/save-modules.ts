import { writeFileSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleInfo, Plugin, PluginContext } from 'rollup';
import { ADDED, type Kit, KIT_FILE, type KitModule, REPLACED } from '../../packages/cli/src/build/kit.js';
import { RUN_ONCE } from './classic-chunks.js';

type Languages = Record<string, object>;

const portable = (id: string): string => (id.startsWith('\0') ? id.slice(1) : relative('.', id).replaceAll('\\', '/'));

/** A transform may have put in paths of this machine. */
const withPortablePath = (code: string, path: string): string =>
  code.replaceAll(JSON.stringify(path), JSON.stringify(portable(path)));

/** With the translations beside the English, so that they come and go with the element that shows them. */
async function textsOf(id: string): Promise<KitModule['texts']> {
  const { translations, ...others } = (await import(pathToFileURL(id).href)) as Record<string, Languages>;
  const [name, own] = Object.entries(others)[0]!;
  return { name, languages: { ...own, ...translations } };
}

/** In the order of `importedIds`, which spares resolving thousands of them again. */
const sourcesIn = ({ ast }: ModuleInfo): string[] => [
  ...new Set(ast!.body.flatMap((node) => ('source' in node && node.source ? String(node.source.value) : []))),
];

const byName = (names: string[], ids: readonly string[]): Record<string, string> =>
  Object.fromEntries(names.map((name, index) => [isAbsolute(name) ? portable(name) : name, portable(ids[index]!)]));

/** Saves the script's modules after all transforms, for `icm-elements build` to link. It then needs none of our tools. */
export function saveModules(): Plugin {
  const sources = new Map<string, string[]>();
  const lazySources = new Map<string, string[]>();

  async function describe(context: PluginContext, id: string): Promise<[string, KitModule]> {
    const { code, moduleSideEffects, importedIds } = context.getModuleInfo(id)!;
    const [names, lazyNames] = [sources.get(id)!, lazySources.get(id) ?? []];
    const lazyIds = await Promise.all(lazyNames.map(async (name) => (await context.resolve(name, id))!.id));
    const texts = id.endsWith('.texts.js') ? await textsOf(id) : undefined;
    return [
      portable(id),
      {
        code: texts ? '' : names.filter(isAbsolute).reduce(withPortablePath, code!),
        hasSideEffects: Boolean(moduleSideEffects),
        imports: byName(names, importedIds),
        lazyImports: byName(lazyNames, lazyIds),
        texts,
      },
    ];
  }

  return {
    name: 'save-modules',
    async buildStart() {
      await Promise.all(Object.values(ADDED).map((path) => this.load({ id: resolve(path), moduleSideEffects: false })));
    },
    moduleParsed: (info) => void sources.set(info.id, sourcesIn(info)),
    resolveDynamicImport(source, importer) {
      if (typeof source === 'string') lazySources.set(importer, [...(lazySources.get(importer) ?? []), source]);
    },
    async buildEnd(error) {
      if (error) return;
      const ids = [...this.getModuleIds()].sort();
      const modules = Object.fromEntries(await Promise.all(ids.map((id) => describe(this, id))));
      const lost = Object.values(REPLACED).find((id) => !modules[id]);
      if (lost) this.error(`REPLACED names ${lost}, which the script does not hold.`);
      const entry = portable(ids.find((id) => this.getModuleInfo(id)!.isEntry)!);
      const kit: Kit = { entry, runOnce: RUN_ONCE, modules };
      writeFileSync(`packages/cli/dist/build/${KIT_FILE}`, JSON.stringify(kit));
    },
  };
}
