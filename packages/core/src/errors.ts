import type { Feedback } from './http/feedback.js';

export type IcmErrorCode =
  | 'missing-setting'
  | 'invalid-setting'
  | 'unknown-shop'
  | 'unknown-sku'
  | 'unknown-category'
  | 'unreachable'
  | 'timeout'
  | 'maintenance'
  | 'server-error'
  | 'bad-answer'
  | 'invalid-token'
  | 'bad-credentials'
  | 'not-approved'
  | 'no-customer'
  | 'sign-in-failed'
  | 'invalid-handover'
  | 'refused'
  | 'unconfirmed'
  | 'code-unreachable'
  | 'code-gone';

export interface IcmErrorDetails {
  /** The HTTP status, if ICM answered. */
  status?: number;
  /** What ICM said, whichever error shape it used. */
  feedback?: Feedback[];
  sku?: string;
  cause?: unknown;
}

/** Every failure of the kit. `message` is one line for the page's author: the cause, then the fix. */
export class IcmError extends Error {
  override readonly name = 'IcmError';
  readonly code: IcmErrorCode;
  readonly status?: number;
  readonly feedback: Feedback[];
  readonly sku?: string;

  constructor(code: IcmErrorCode, message: string, details: IcmErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.status = details.status;
    this.feedback = details.feedback ?? [];
    this.sku = details.sku;
  }

  /** Also true for an error that another copy of the kit on the page has made. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === IcmError
      ? (value as Error | undefined)?.name === 'IcmError' && value instanceof Error
      : super[Symbol.hasInstance](value);
  }

  /** Trying again later may help. After a write, it also means that ICM may or may not have acted. */
  get transient(): boolean {
    return /^(unreachable|timeout|maintenance|server-error|bad-answer|code-.*)$/.test(this.code);
  }
}

/** Anything else that was thrown comes from an answer in a shape that we could not read. */
export function toIcmError(error: unknown): IcmError {
  return error instanceof IcmError
    ? error
    : new IcmError('bad-answer', `ICM's answer could not be read (${String(error)}). Check the url setting.`, {
        cause: error,
      });
}
