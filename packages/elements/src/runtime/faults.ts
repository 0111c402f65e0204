import type { IcmError } from '@icm-elements/core';
import { pagePart } from './runtime.js';

export const isDebugging = /[?&]icm-debug\b/.test(globalThis.location?.search);

export interface Faults {
  /** The console's lines and the errors that have had their event. */
  logged: Set<string>;
  reported: WeakSet<IcmError>;
  /** While an element updates, whatever is logged is about it. */
  updating?: Element;
  /** What `?icm-debug` has yet to show. */
  unshown: [message: string, origin?: Node][];
}

export const pageFaults = (): Faults =>
  pagePart<Faults>('faults', () => ({ logged: new Set(), reported: new WeakSet(), unshown: [] }));

export function noteFault(message: string, origin: Node | undefined = pageFaults().updating): void {
  if (isDebugging) pageFaults().unshown.push([message, origin]);
}
