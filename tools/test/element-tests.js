import { fileURLToPath } from 'node:url';
import { tsImport } from 'tsx/esm/api';

const { sandboxPlugin } = await tsImport('./sandbox-plugin.ts', import.meta.url);

/** The element tests' configuration for @web/test-runner, in one browser. */
export const elementTestsIn = (browser, ...plugins) => ({
  rootDir: fileURLToPath(new URL('../..', import.meta.url)),
  files: 'packages/elements/src/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Focus, the pointer and IntersectionObserver all need the tab to be in front.
  concurrency: 1,
  browsers: [browser],
  plugins: [sandboxPlugin(), ...plugins],
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 90_000,
  testsFinishTimeout: 240_000,
});
