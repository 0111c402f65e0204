import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { succeeds } from '../run.js';
import { ensureBrowser } from './browser.js';

/** The e2e tests that walk through whole sites. They would take `npm test` past ten minutes. */
const SITES = ['demo', 'builder', 'editors', 'legacy', 'old-libraries', 'hosts'].map((name) => `e2e/${name}.test.js`);

// Node 20 expands no globs, and neither does the Windows shell.
const testsIn = (...folders: string[]): string =>
  folders
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith('.test.js') && !SITES.includes(path))
    .join(' ');

const nodeTest = 'node --import tsx --test --test-reporter=spec --test-timeout=900000';

const SUITES: Record<string, string> = {
  node: `${nodeTest} --test-concurrency=2 ${testsIn('packages/core/test', 'packages/sandbox/test', 'packages/server/test', 'packages/cli/test', 'packages/isml/test', 'packages/builder/test', 'packages/elements/test/node', 'tools/docs', 'e2e/contract/test')}`,
  elements: 'web-test-runner',
  firefox: 'web-test-runner --config tools/test/firefox.config.js',
  webkit: 'web-test-runner --config tools/test/webkit.config.js',
  e2e: `${nodeTest} --test-concurrency=2 ${testsIn('e2e')}`,
  sites: `${nodeTest} --test-concurrency=2 ${SITES.join(' ')}`,
  compatibility: `${nodeTest} --test-concurrency=2 ${testsIn('compatibility')}`,
  install: `${nodeTest} ${testsIn('e2e/install')}`,
  apps: `${nodeTest} ${testsIn('e2e/apps')}`,
  scaffold: `${nodeTest} ${testsIn('e2e/scaffold')}`,
  scale: `${nodeTest} ${testsIn('e2e/scale')}`,
  wordpress: `${nodeTest} ${testsIn('e2e/wordpress')}`,
  contract: `${nodeTest} ${testsIn('e2e/contract')}`,
  recorded: `${nodeTest} ${testsIn('e2e/recorded')}`,
};
const USUAL_SUITES = ['node', 'elements', 'e2e', 'compatibility'];

/** Runs the Node suite with each exchange written down, for the contract tests to read. */
function recordNodeSuite(): boolean {
  const folder = resolve('.cache/exchanges');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  process.env.ICM_EXCHANGES = folder;
  const { NODE_OPTIONS: usual = '' } = process.env;
  process.env.NODE_OPTIONS = `${usual} --import ${pathToFileURL('e2e/contract/record.js').href}`;
  const hasPassed = succeeds(SUITES.node!);
  process.env.NODE_OPTIONS = usual;
  return hasPassed;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : USUAL_SUITES;
const unknown = chosen.find((name) => !SUITES[name]);
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
if (chosen.includes('contract') && !process.env.ICM_OPENAPI) {
  console.error('The contract tests need ICM_OPENAPI: the folder of Intershop’s OpenAPI files, as JSON.');
  process.exit(2);
}
if (chosen.some((name) => name !== 'node' && name !== 'contract')) process.env.CHROME_PATH = ensureBrowser();
const results = chosen.map((name) => {
  const start = Date.now();
  const hasPassed = (name !== 'contract' || recordNodeSuite()) && succeeds(SUITES[name]!);
  if (!hasPassed) process.exitCode = 1;
  return `${name} ${hasPassed ? 'passed' : 'FAILED'} in ${Math.round((Date.now() - start) / 1000)} s`;
});
console.log(`Suites: ${results.join(', ')}.`);
