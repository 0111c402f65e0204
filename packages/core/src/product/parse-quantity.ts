const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs follow each other. */
function toLatinDigit(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return String(before % 10);
}

/**
 * Reads a typed quantity, in any script's digits, with a decimal point or comma. Gives `NaN` rather than a guess: "1.000" is a thousand
 * where the language groups digits with a point, and unreadable elsewhere.
 *
 * @param language A BCP 47 tag such as `de-DE`.
 */
export function parseQuantity(typed: string, language: string): number {
  const text = typed
    .replace(/\p{Nd}/gu, toLatinDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/[．，]/g, (fullWidthMark) => fullWidthMark.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[’٬]/g, "'")
    .trim();
  const separator = /^[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*$/.exec(text)?.[1];
  if (separator) {
    const groupsDigits = !/[.,]/.test(separator) || new Intl.NumberFormat(language).format(1e6).includes(separator);
    return groupsDigits ? Number(text.replaceAll(separator, '')) : NaN;
  }
  return /^[-+]?(\d+([.,٫]\d*)?|[.,٫]\d+)$/.test(text) ? Number(text.replace(/[,٫]/, '.')) : NaN;
}

/** Writes a quantity so that `parseQuantity` reads it back. */
export function formatQuantity(quantity: number, language: string): string {
  if (Number.isInteger(quantity)) return String(quantity);
  // Three decimals would look like a group of thousands.
  const text = String(quantity).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
  return (0.5).toLocaleString(language).includes(',') ? text.replace('.', ',') : text;
}
