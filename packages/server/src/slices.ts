import { setImmediate as nextTurn } from 'node:timers/promises';

/** Work that can be put down. It yields how much it has done since, where updating one element is 1. */
export type Work<Result = void> = Generator<number, Result, void>;

/**
 * About ten milliseconds. It is counted and not timed, so that a page's requests to ICM fall into the same batches on
 * any machine.
 */
const SLICE = 500;

/**
 * Does the work, and lets other requests have their turn between its slices.
 * @param within Runs each slice.
 */
export async function inSlices<Result>(
  work: Work<Result>,
  within = (slice: () => void): void => slice(),
): Promise<Result> {
  for (;;) {
    let step!: IteratorResult<number, Result>;
    within(() => {
      for (let done = 0; done < SLICE && !(step = work.next()).done;) done += step.value;
    });
    if (step.done) return step.value;
    await nextTurn();
  }
}
