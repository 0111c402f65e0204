import { dirname, join } from 'node:path';
import type { TestRunnerPlugin } from '@web/test-runner';
import { build, type Plugin } from 'esbuild';

/** Serves each test as one file. A browser takes longer to fetch the kit's modules one by one than to run most tests. */
export function bundlePlugin(root: string, plugins: Plugin[]): TestRunnerPlugin {
  let watch: (paths: string[]) => void;
  return {
    name: 'bundle',
    serverStart({ config, fileWatcher }): void {
      watch = (paths): void => void (config.disableFileWatcher || fileWatcher.add(paths));
    },
    async serve({ path }): Promise<string | undefined> {
      if (!path.endsWith('.test.js')) return undefined;
      const test = join(root, decodeURIComponent(path));
      const { outputFiles, metafile } = await build({
        absWorkingDir: root,
        entryPoints: [test],
        // Nothing is written, but the source map's paths start from here.
        outdir: dirname(test),
        write: false,
        bundle: true,
        format: 'esm',
        conditions: ['production'],
        // Each module runs, as it would unbundled.
        ignoreAnnotations: true,
        external: ['@web/test-runner-commands', 'axe-core/*'],
        plugins,
        sourcemap: 'inline',
        sourcesContent: false,
        metafile: true,
      });
      watch(Object.keys(metafile.inputs).map((input) => join(root, input)));
      return outputFiles[0]!.text;
    },
  };
}
