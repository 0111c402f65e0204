import { isServer, type ReactiveControllerHost } from 'lit';
import { pagePart } from './runtime.js';

const connected = (): Set<ReactiveControllerHost> => pagePart('connected', () => new Set());

/** Has the host render again whenever `refreshPage` is called. */
export function refreshWithPage(host: ReactiveControllerHost): void {
  // A server never disconnects its elements.
  if (isServer) return;
  host.addController({ hostConnected: () => connected().add(host), hostDisconnected: () => connected().delete(host) });
}

/** For the rare changes that concern every element, such as a language that has arrived. */
export function refreshPage(): void {
  for (const host of connected()) host.requestUpdate();
}
