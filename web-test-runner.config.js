import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';
import { elementTestsIn } from './tools/test/element-tests.js';

const { BROWSER_ARGS, ensureBrowser } = await tsImport('./tools/test/browser.ts', import.meta.url);
const { withCuts } = await tsImport('./tools/build/slim-libraries.ts', import.meta.url);

/** Here the elements run on the script's Lit, and in the other browsers on the whole one. */
const scriptsLit = {
  name: 'scripts-lit',
  setup: (build) =>
    build.onLoad({ filter: /node_modules.@?lit/ }, async ({ path }) => ({
      contents: withCuts(await readFile(path, 'utf8'), basename(path)),
    })),
};

export default elementTestsIn(
  chromeLauncher({ launchOptions: { executablePath: ensureBrowser(), args: BROWSER_ARGS } }),
  scriptsLit,
);
