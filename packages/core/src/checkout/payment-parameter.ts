import { isTrue, toList, toNumber, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';

type Rule = 'required' | 'size' | 'pattern';

export interface PaymentParameter {
  name: string;
  label: string;
  hint?: string;
  placeholder?: string;
  /** With any, it is a choice among them. */
  options: { value: string; label: string }[];
  /** The provider's script fills it. */
  isHidden: boolean;
  isRequired: boolean;
  minLength?: number;
  maxLength?: number;
  /** Missing too where ICM's cannot be put in JavaScript's syntax. ICM checks it anyway. */
  pattern?: RegExp;
  /** ICM's words for each broken rule. */
  messages: Partial<Record<Rule, string>>;
}

type WireConstraints = Partial<Record<Rule, { message?: string; min?: WireNumber; max?: WireNumber; regexp?: string }>>;

export interface WireParameter {
  name: string;
  displayName?: string;
  description?: string;
  placeholder?: string;
  hidden?: WireBoolean;
  options?: WireList<{ id: string; displayName?: string }>;
  constraints?: WireList<WireConstraints>;
}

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

export function parseParameter(wire: WireParameter): PaymentParameter {
  // An older form has an object for each constraint.
  const { required, size, pattern } = Object.assign({}, ...toList(wire.constraints)) as WireConstraints;
  return {
    name: wire.name,
    label: wire.displayName || wire.name,
    hint: wire.description || undefined,
    placeholder: wire.placeholder || undefined,
    options: toList(wire.options).map(({ id, displayName }) => ({ value: id, label: displayName || id })),
    isHidden: isTrue(wire.hidden),
    isRequired: Boolean(required),
    minLength: toNumber(size?.min),
    maxLength: toNumber(size?.max),
    pattern: pattern?.regexp ? fromJavaPattern(pattern.regexp) : undefined,
    messages: { required: required?.message, size: size?.message, pattern: pattern?.message },
  };
}

/** The first rule that the text breaks. */
export function parameterFault(parameter: PaymentParameter, text: string): Rule | undefined {
  const { isRequired, minLength = 0, maxLength = Infinity, pattern } = parameter;
  if (!text) return isRequired ? 'required' : undefined;
  if (text.length < minLength || text.length > maxLength) return 'size';
  return pattern?.test(text) === false ? 'pattern' : undefined;
}

/** People type account numbers in groups. The spaces go where only they break a rule. */
export function tidyParameter(parameter: PaymentParameter, typed = ''): string {
  const text = typed.trim();
  const joined = text.replace(/\s/g, '');
  return [text, joined, joined.toUpperCase()].find((each) => !parameterFault(parameter, each)) ?? text;
}
