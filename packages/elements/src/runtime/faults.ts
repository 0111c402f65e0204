import { isServer } from 'lit';

export const isDebugging = !isServer && /[?&]icm-debug\b/.test(globalThis.location?.search);

/** While an element updates, whatever is logged is about it. */
export const blame: { element?: Element } = {};

/** What `?icm-debug` has yet to show. */
export const unshownFaults: [message: string, origin?: Node][] = [];

export function noteFault(message: string, origin: Node | undefined = blame.element): void {
  if (isDebugging) unshownFaults.push([message, origin]);
}
