import { startSandbox } from '@icm-elements/sandbox';
import fc from 'fast-check';
import { runSequence, sequences } from './sequence.js';

/** Sequences spend most of their time waiting, so many share a sandbox at once. */
const BATCH_SIZE = 100;

const SET_UPS = [
  {},
  { rotateTokens: true, invalidToken: 'header', mergeKeepsSource: true },
  { tokenType: 'jwt', singleUseRefresh: true, invalidToken: 'decode-401' },
  { generation: '7.10', uncalculatedBaskets: true, shuffle: true },
];

export async function simulate({ count, seed, onProgress }) {
  const all = fc.sample(sequences, { seed, numRuns: count, unbiased: true });
  const totals = { sequences: count, steps: 0, adds: 0, unconfirmed: 0, faults: 0, failures: [] };
  const batchSize = Math.min(BATCH_SIZE, Math.ceil(count / SET_UPS.length));
  for (let start = 0; start < count; start += batchSize) {
    const switches = SET_UPS[(start / batchSize) % SET_UPS.length];
    const sandbox = await startSandbox(switches);
    const runs = all.slice(start, start + batchSize).map(async (sequence, index) => {
      const trace = [];
      try {
        for (const [name, value] of Object.entries(await runSequence(sandbox, `s${start + index}`, sequence, trace)))
          totals[name] += value;
      } catch (error) {
        totals.failures.push(
          `Sequence ${start + index}: ${error.message}\n${JSON.stringify(switches)}\n${trace.join('\n')}`,
        );
      }
    });
    await Promise.all(runs);
    await sandbox.close();
    onProgress?.(start + runs.length, totals.failures.length);
  }
  return totals;
}
