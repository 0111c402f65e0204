import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Command, Option } from 'commander';
import { addCounts, SUBJECTS } from './simulate.js';

const command = new Command('npm run simulate --')
  .description('Drives core against the sandbox with random actions over a faulty network.')
  .addOption(new Option('--only <subject>', 'one of the simulations').choices(Object.keys(SUBJECTS)))
  .option('--count <number>', 'how many sequences of each', Number, 10_000)
  .option('--seed <number>', 'which ones', Number, 1)
  .option('--threads <number>', 'how many cores to use', Number, availableParallelism());
const { only, count, seed, threads } = command.parse().opts();
if (![count, seed, threads].every(Number.isInteger) || count < 1 || threads < 1)
  command.error('--count, --seed and --threads must be whole numbers.');

function inThread(workerData, onProgress) {
  const worker = new Worker(new URL('thread.js', import.meta.url), {
    workerData,
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  return new Promise((resolve, reject) => {
    worker
      .on('error', reject)
      .on('message', ({ progress, result }) => (result ? resolve(result) : onProgress(progress)));
  }).finally(() => worker.terminate());
}

for (const subject of only ? [only] : Object.keys(SUBJECTS)) {
  const soFar = {};
  const onProgress = ({ done: ended, failures }) => {
    for (const failure of failures) console.log(`\n${failure}\n`);
    const { done, failed } = addCounts(soFar, { done: ended, failed: failures.length });
    process.stderr.write(`\r${subject}: ${done} of ${count} sequences, ${failed} failed`);
  };
  const results = await Promise.all(
    Array.from({ length: threads }, (_, thread) =>
      inThread({ subject, count, seed, share: [thread, threads] }, onProgress),
    ),
  );
  const failures = results.flatMap((result) => result.failures);
  const totals = results.reduce((sum, { counts }) => addCounts(sum, counts), {});
  const summary = JSON.stringify({ subject, sequences: count, ...totals, failed: failures.length });
  console.log(`\n${summary}`);
  if (failures.length) process.exitCode = 1;
}
