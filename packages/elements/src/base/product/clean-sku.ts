import { withoutCurlyQuotes } from '../attribute-value.js';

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
