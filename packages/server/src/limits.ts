export interface Limits {
  /** The size of a page. */
  maxBytes: number;
  /** How deep its elements may nest. */
  maxDepth: number;
  /** How many `icm-*` elements it may hold, and how many products one list may show. */
  maxElements: number;
}

export const DEFAULT_LIMITS: Limits = { maxBytes: 2 * 1024 * 1024, maxDepth: 256, maxElements: 5000 };

/** The page is past a limit, or in a charset that cannot be edited in place. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: 'too-large' | 'too-deep' | 'too-many' | 'charset';

  constructor(code: InputError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

export const tooLarge = ({ maxBytes }: Limits): InputError =>
  new InputError('too-large', `The page is larger than ${maxBytes} bytes. Render it in parts, or raise max-bytes.`);

export const tooMany = (what: string, limit: number): InputError =>
  new InputError(
    'too-many',
    `The page has more than ${limit} ${what}. Render it in parts, or leave it to the browser.`,
  );
