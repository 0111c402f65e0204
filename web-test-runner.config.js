import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';

const { BROWSER_ARGS, ensureBrowser } = await tsImport('./tools/test/browser.ts', import.meta.url);
const { sandboxPlugin } = await tsImport('./tools/test/sandbox-plugin.ts', import.meta.url);

export default {
  files: 'packages/elements/src/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Focus, the pointer and IntersectionObserver all need the tab to be in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath: ensureBrowser(), args: BROWSER_ARGS } })],
  plugins: [sandboxPlugin()],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 240_000,
};
