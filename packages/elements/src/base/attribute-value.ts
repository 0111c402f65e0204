/** An editor curls the quotes round a value, and the parser then takes them for part of it. WordPress ends a number with a prime. */
export const withoutCurlyQuotes = (text: string): string => text.replace(/^[“”„‘’‚«»″′](.*?)[“”‘’«»″′]?$/s, '$1');

/** These are shown as written, quotes and all. */
const PROSE = ['label', 'alt', 'equals'];

/** What an attribute means, whichever editor it came through. */
export function meantValue(name: string, value: string | null): string | null {
  return value && !PROSE.includes(name) ? withoutCurlyQuotes(value) : value;
}
