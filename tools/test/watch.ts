// Runs the browser tests whose path holds a word, and again whenever their code changes.
import { spawn } from 'node:child_process';
import { readdirSync, watch } from 'node:fs';
import { basename } from 'node:path';
import { SOURCE } from '../generate/element-folders.js';

const [word] = process.argv.slice(2);
const tests = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.test.js'));
const named = tests.filter((path) => basename(path) === `${word}.test.js`);
const chosen = named.length ? named : tests.filter((path) => word && path.includes(word));
if (!chosen.length) {
  console.error(`Name a test: ${tests.map((path) => basename(path, '.test.js')).join(', ')}.`);
  process.exit(2);
}

const start = (script: string, ...args: string[]): ReturnType<typeof spawn> =>
  spawn(process.execPath, [script, ...args], { stdio: [script.includes('test-runner') ? 0 : 'ignore', 1, 2] });

const compiler = start(
  'node_modules/typescript/bin/tsc',
  '--build',
  'packages/elements',
  '--watch',
  '--preserveWatchOutput',
);
const runner = start(
  'node_modules/@web/test-runner/dist/bin.js',
  '--watch',
  ...chosen.map((path) => `${SOURCE}/${path}`),
);
// Texts reach the language files and the keys' type only through the generator.
watch(SOURCE, { recursive: true }, (_, path) => {
  if (path?.endsWith('.texts.ts')) start('--import', 'tsx', 'tools/generate/main.ts');
});
process.on('exit', () => [compiler, runner].forEach((child) => child.kill()));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
// The runner ends with 1 on Q too.
runner.on('exit', () => process.exit());
