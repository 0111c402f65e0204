/** Levenshtein's. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const next = [row[0]! + 1];
    for (let at = 0; at < to.length; at++)
      next.push(Math.min(next[at]! + 1, row[at + 1]! + 1, row[at]! + Number(letter !== to[at])));
    row = next;
  }
  return row.at(-1)!;
}

/** A name's last words count as nearly the name, so that `price` finds `product-price`. */
export function nearestName(given: string, names: string[]): string {
  const remoteness = (name: string): number =>
    Math.min(distance(given, name), distance(given, name.replace(/^.*?-/, '')) + 0.5);
  return names.reduce((best, name) => (remoteness(name) < remoteness(best) ? name : best));
}
