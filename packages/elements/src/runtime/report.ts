import type { IcmError } from '@icm-elements/core';
import { isServer } from 'lit';
import { noteFault } from './faults.js';
import { emit } from './events.js';
import { serverHooks } from './server-hooks.js';

const logged = new Set<string>();

/** Tells the page's author, once however many elements have the same trouble. */
export function logOnce(level: 'error' | 'warn', message: string, origin?: Node): void {
  if (isServer) return serverHooks.log?.(message);
  noteFault(message, origin);
  if (logged.has(message)) return;
  logged.add(message);
  console[level](`[icm-elements] ${message}`);
}

const reported = new WeakSet<IcmError>();

/** Logs the error and fires `icm-error`. */
export function report(error: IcmError, origin?: Node): void {
  if (reported.has(error)) return noteFault(error.message, origin);
  reported.add(error);
  const { code, message, sku } = error;
  logOnce('error', message, origin);
  emit(origin, 'icm-error', { error, code, message, sku });
}
