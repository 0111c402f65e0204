import { readdirSync } from 'node:fs';
import { run } from '../run.js';
import { ensureBrowser } from './browser.js';

// Node 20 expands no globs, and neither does the Windows shell.
const testsIn = (...folders: string[]): string =>
  folders
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.test.js'))
    .join(' ');

const nodeTest = 'node --import tsx --test --test-reporter=spec --test-timeout=600000';

const SUITES: Record<string, string> = {
  node: `${nodeTest} --test-concurrency=2 ${testsIn('packages/core/test', 'packages/sandbox/test', 'packages/server/test', 'packages/cli/test', 'packages/isml/test', 'packages/builder/test', 'packages/elements/test/node', 'tools/docs')}`,
  elements: 'web-test-runner',
  firefox: 'web-test-runner --config tools/test/firefox.config.js',
  webkit: 'web-test-runner --config tools/test/webkit.config.js',
  e2e: `${nodeTest} --test-concurrency=2 ${testsIn('e2e')}`,
  compatibility: `${nodeTest} --test-concurrency=2 ${testsIn('compatibility')}`,
  install: `${nodeTest} ${testsIn('e2e/install')}`,
  scaffold: `${nodeTest} ${testsIn('e2e/scaffold')}`,
  scale: `${nodeTest} ${testsIn('e2e/scale')}`,
  wordpress: `${nodeTest} ${testsIn('e2e/wordpress')}`,
  recorded: `${nodeTest} ${testsIn('e2e/recorded')}`,
};
const USUAL_SUITES = ['node', 'elements', 'e2e', 'compatibility'];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : USUAL_SUITES;
const unknown = chosen.find((name) => !SUITES[name]);
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
if (chosen.some((name) => name !== 'node')) process.env.CHROME_PATH = ensureBrowser();
for (const name of chosen) run(SUITES[name]!);
