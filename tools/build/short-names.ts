import { createHash } from 'node:crypto';

/** The commonest only, which compress better. */
const LETTERS = 'etsirnoalchupdmf';

/** Short names for a chunk's exports, each from its own name. Rollup's come in order, so one more would shift the rest. */
export function shortNames(names: string[]): Map<string, string> {
  const short = new Map<string, string>();
  const used = new Set<string>();
  const length = names.length > 200 ? 3 : names.length > 8 ? 2 : 1;
  for (const name of names.toSorted()) {
    for (let tries = 0; !short.has(name); tries++) {
      const bytes = createHash('sha256').update(`${name} ${tries}`).digest().subarray(0, length);
      const candidate = Array.from(bytes, (byte) => LETTERS[byte % LETTERS.length]).join('');
      if (!used.has(candidate)) short.set(name, candidate);
      used.add(candidate);
    }
  }
  return short;
}
