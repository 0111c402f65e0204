import { withoutCurlyQuotes } from '@icm-elements/core';

/** These are shown as written, quotes and all. */
const PROSE = ['label', 'alt', 'equals'];

/** What an attribute means, whichever editor it came through. */
export function meantValue(name: string, value: string | null): string | null {
  return value && !PROSE.includes(name) ? withoutCurlyQuotes(value) : value;
}
