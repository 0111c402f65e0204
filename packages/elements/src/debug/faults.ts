import { isServer } from 'lit';

export const isDebugging = !isServer && /[?&]icm-debug\b/.test(globalThis.location?.search);

/** While an element updates, whatever is logged is about it. */
export const blame: { element?: Element } = {};

export function noteFault(message: string, origin: Node | undefined = blame.element): void {
  if (isDebugging) void loadDebugView().then((view) => view?.addFault(message, origin));
}

export const loadDebugView = (): Promise<typeof import('./debug-view.js') | undefined> =>
  import('./debug-view.js').catch(() => undefined);

// Also for a page on which no element ever starts, which is when an author needs it most.
if (isDebugging) queueMicrotask(() => void loadDebugView().then((view) => view?.showPanel()));
