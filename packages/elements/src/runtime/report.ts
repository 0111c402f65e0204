import type { IcmError } from '@icm-elements/core';
import { isServer } from 'lit';
import { emit } from './events.js';
import { noteFault, pageFaults } from './faults.js';
import { retryOnNextAction } from './recovery.js';
import { serverHooks } from './server-hooks.js';

/** Tells the page's author, once however many elements have the same trouble. */
export function logOnce(level: 'error' | 'warn', message: string, origin?: Node): void {
  if (isServer) return serverHooks().log?.(message);
  noteFault(message, origin);
  const { logged } = pageFaults();
  if (logged.has(message)) return;
  logged.add(message);
  console[level](`[icm-elements] ${message}`);
}

export const lacksCode = (error: IcmError | undefined): boolean => Boolean(error?.code.startsWith('code-'));

/** Logs the error and fires `icm-error`. */
export function report(error: IcmError, origin?: Node): void {
  const { reported } = pageFaults();
  if (reported.has(error)) return noteFault(error.message, origin);
  reported.add(error);
  const { code, message, sku } = error;
  if (lacksCode(error)) retryOnNextAction();
  logOnce('error', message, origin);
  emit(origin, 'icm-error', { error, code, message, sku });
}
