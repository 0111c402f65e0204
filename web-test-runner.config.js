import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';
import { elementTestsIn } from './tools/test/element-tests.js';

const { BROWSER_ARGS, ensureBrowser } = await tsImport('./tools/test/browser.ts', import.meta.url);

export default elementTestsIn(
  chromeLauncher({ launchOptions: { executablePath: ensureBrowser(), args: BROWSER_ARGS } }),
);
