import { indexes } from './indexes.js';

/** Levenshtein's: how many letters must be added, dropped or changed. */
export function editDistance(a: string, b: string): number {
  let row = indexes(b.length + 1);
  for (const i of indexes(a.length)) {
    const next = [i + 1];
    for (const j of indexes(b.length))
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row.at(-1)!;
}
