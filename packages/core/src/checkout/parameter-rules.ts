import type { ParameterRule, PaymentParameter } from './payment-parameter.js';

const POSIX_CLASSES: Partial<Record<string, string>> = {
  Alpha: 'a-zA-Z',
  Alnum: 'a-zA-Z\\d',
  Digit: '\\d',
  Lower: 'a-z',
  Upper: 'A-Z',
  Space: '\\s',
  Blank: ' \\t',
  XDigit: 'a-fA-F\\d',
};

/** Java matches the whole text. Nothing for a pattern that would mean something else here. */
export function fromJavaPattern(java: string): RegExp | undefined {
  const [, flags = '', rest = ''] = /^(?:\^?\(\?([is]+)\))?([^]*)$/.exec(java)!;
  let isInClass = false;
  let isForeign = false;
  const source = rest.replace(/\\p\{(\w+)\}|\\P\{\w+\}|\\[^]|&&|[*+?}]\+|\[\^?\]|[[\]]/g, (token, name?: string) => {
    const posix = name && POSIX_CLASSES[name];
    if (posix) return isInClass ? posix : `[${posix}]`;
    if (token === '\\A') return '^';
    if (/^\\z$/i.test(token)) return '$';
    if (token === ']' && !isInClass) return '\\]';
    // Without its possessive quantifiers, a pattern lets more through, which ICM then judges.
    if (!isInClass && /^[^\\]\+/.test(token)) return token[0]!;
    // Java has unions and intersections of classes, and takes a class's first bracket as a letter.
    if ((isInClass && (token === '[' || token === '&&')) || /^\[.*\]/.test(token)) isForeign = true;
    if (token.length === 1) isInClass = token === '[';
    // With the `u` flag, only what has a meaning may be escaped.
    return /^\\[^\w]$/.test(token) ? `\\u{${token.charCodeAt(1).toString(16)}}` : token;
  });
  try {
    return isForeign ? undefined : new RegExp(`^(?:${source})$`, `u${flags}`);
  } catch {
    return undefined;
  }
}

/** The first rule that the text breaks. */
export function parameterFault(parameter: PaymentParameter, text: string): ParameterRule | undefined {
  const { isRequired, minLength = 0, maxLength = Infinity, pattern } = parameter;
  if (!text) return isRequired ? 'required' : undefined;
  if (text.length < minLength || text.length > maxLength) return 'size';
  return pattern && fromJavaPattern(pattern)?.test(text) === false ? 'pattern' : undefined;
}

/** People type account numbers in groups. The spaces go where only they break a rule. */
export function tidyParameter(parameter: PaymentParameter, typed = ''): string {
  const text = typed.trim();
  const joined = text.replace(/\s/g, '');
  return [text, joined, joined.toUpperCase()].find((each) => !parameterFault(parameter, each)) ?? text;
}
