import { startSandbox } from '@icm-elements/sandbox';
import fc from 'fast-check';
import * as baskets from './basket-sequence.js';
import * as orders from './order-sequence.js';

export const SUBJECTS = { baskets, orders };

/** Sequences spend most of their time waiting, so many share a sandbox at once. */
const BATCH_SIZE = 100;
/** A batch's last few sequences would leave the processor idle. */
const BATCHES_AT_ONCE = 3;

export function addCounts(totals, counts) {
  for (const [name, value] of Object.entries(counts)) totals[name] = (totals[name] ?? 0) + value;
  return totals;
}

/**
 * @param options.share Which of how many threads this is. It runs only its part of the batches.
 * @param options.onBatch Gets the number of sequences that have just ended, and the reports of those that failed.
 */
export async function simulate({ subject, count, seed, share: [thread, threads] = [0, 1], onBatch }) {
  const { sequences, runSequence, SET_UPS } = SUBJECTS[subject];
  const all = fc.sample(sequences, { seed, numRuns: count, unbiased: true });
  const size = Math.min(BATCH_SIZE, Math.ceil(count / SET_UPS.length));
  const batches = [...Array(Math.ceil(count / size)).keys()].filter((batch) => batch % threads === thread);
  const counts = {};
  const failures = [];

  async function runBatch(batch) {
    const switches = SET_UPS[batch % SET_UPS.length];
    const sandbox = await startSandbox({ ...switches, products: size });
    const runs = all.slice(batch * size, (batch + 1) * size).map(async (sequence, place) => {
      const trace = [];
      try {
        addCounts(counts, await runSequence(sandbox, place, sequence, trace, switches));
        return [];
      } catch (error) {
        return `Sequence ${batch * size + place}: ${error.message}\n${JSON.stringify(switches)}\n${trace.join('\n')}`;
      }
    });
    const failed = (await Promise.all(runs)).flat();
    await sandbox.close();
    failures.push(...failed);
    onBatch?.(runs.length, failed);
  }

  async function work() {
    while (batches.length) await runBatch(batches.shift());
  }
  await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, work));
  return { counts, failures };
}
