/** An editor curls the quotes round a value, and the parser then takes them for part of it. WordPress ends a number with a prime. */
export const withoutCurlyQuotes = (text: string): string => text.replace(/^[“”„‘’‚«»″′](.*?)[“”‘’«»″′]?$/s, '$1');

/** These are shown as written, quotes and all. */
const PROSE = ['label', 'alt', 'equals'];

/** What an attribute means, whichever editor or framework it came through. React before 19 writes `false` as text. */
export function meantValue(name: string, value: string | null, isBoolean: boolean): string | null {
  const text = value && !PROSE.includes(name) ? withoutCurlyQuotes(value) : value;
  return isBoolean && text === 'false' ? null : text;
}
