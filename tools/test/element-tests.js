import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

const { sandboxPlugin } = await tsImport('./sandbox-plugin.ts', import.meta.url);
const { bundlePlugin } = await tsImport('./bundle-plugin.ts', import.meta.url);

const rootDir = fileURLToPath(new URL('../..', import.meta.url));

/** The element tests' configuration for @web/test-runner, in one browser. The plugins are esbuild's. */
export const elementTestsIn = (browser, ...plugins) => ({
  rootDir,
  files: 'packages/elements/src/**/*.test.js',
  nodeResolve: { exportConditions: ['browser'] },
  // Focus, the pointer and IntersectionObserver all need the tab to be in front.
  concurrency: 1,
  browsers: [browser],
  plugins: [sandboxPlugin(), bundlePlugin(rootDir, plugins)],
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 240_000,
});
