import { listen, pagePart } from './runtime.js';

const retries = (): Set<() => void> => pagePart('retries', () => new Set());

/** Has everything that failed for a passing reason load again. */
export function retryFailed(): void {
  for (const retry of [...retries()]) retry();
}

/** Calls back whenever the shopper returns to the page or the network does. */
export function onReturn(listener: () => void): void {
  const announce = (): unknown => document.hidden || listener();
  listen(window, 'online', announce);
  listen(window, 'pageshow', ({ persisted }: PageTransitionEvent) => persisted && announce());
  listen(document, 'visibilitychange', announce);
}

/** Enrols or withdraws something that has failed. */
export function setRetry(retry: () => void, hasFailed: boolean): void {
  if (hasFailed) {
    retries().add(retry);
    pagePart('recovery', () => onReturn(retryFailed));
  } else retries().delete(retry);
}

/** After the event, so that what is being pressed does not change under it. */
const retrySoon = (): unknown => setTimeout(retryFailed);

export function retryOnNextAction(): void {
  for (const type of ['click', 'focusin']) listen(document, type, retrySoon, { capture: true, once: true });
}
