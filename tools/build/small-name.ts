/**
 * Terser's name for the nth variable, in small letters alone and the commonest first, which compresses best. It refers to
 * nothing outside itself, since it goes to a worker as text.
 */
export function smallName(n: number): string {
  const letters = 'etsirnoalchupdmfgybv';
  let name = '';
  for (let rest = n; rest >= 0; rest = Math.floor(rest / letters.length) - 1) name += letters[rest % letters.length];
  return name;
}
