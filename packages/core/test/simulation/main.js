import { Command } from 'commander';
import { simulate } from './simulate.js';

const command = new Command('npm run simulate --')
  .description('Drives core against the sandbox with random actions over a faulty network.')
  .option('--count <number>', 'how many sequences', Number, 10_000)
  .option('--seed <number>', 'which ones', Number, 1);
const { count, seed } = command.parse().opts();
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(seed)))
  command.error('--count and --seed must be whole numbers.');

const onProgress = (done, failed) => process.stderr.write(`\r${done} of ${count} sequences, ${failed} failed`);
const { failures, ...totals } = await simulate({ count, seed, onProgress });
console.log(`\n${[...failures, JSON.stringify({ ...totals, failed: failures.length })].join('\n\n')}`);
process.exitCode = failures.length ? 1 : 0;
