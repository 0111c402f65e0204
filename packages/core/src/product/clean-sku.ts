/** An editor curls the quotes round a value, and the parser then takes them for part of it. WordPress ends a number with a prime. */
export const withoutCurlyQuotes = (text: string): string => text.replace(/^[“”„‘’‚«»″′](.*?)[“”‘’«»″′]?$/s, '$1');

const PADDING = /^(\s|&nbsp;)+|(?<!\s)(\s|&nbsp;)+$/g;
/** Zero-width characters, direction marks and soft hyphens. */
const INVISIBLE = /\p{Cf}/gu;

/** Frameworks pass numbers, and authors paste spaces, quotes and what their word processor made of a hyphen. */
export const cleanSku = (sku: string | number | null | undefined): string =>
  /^[\w-]*$/.test(String(sku ?? ''))
    ? String(sku ?? '')
    : withoutCurlyQuotes(
        String(sku ?? '')
          .replace(INVISIBLE, '')
          .replace(PADDING, ''),
      )
        .trim()
        .replaceAll('\u00a0', ' ')
        .replace(/[\u2010\u2011]/g, '-');

/** What a typed text may mean, for a caller that asks ICM about each: one SKU as it stands, or a list from a word processor. */
export const guessSkus = (text: string): string[] => [
  text.trim(),
  ...text.split(/[,;]/).map((each) => cleanSku(each.replace(/["\p{Pi}\p{Pf}„]/gu, '')).replace(/\p{Pd}/gu, '-')),
];
