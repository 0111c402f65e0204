const retries = new Set<() => void>();
const returnListeners = new Set<() => void>();

/** Has everything that failed for a passing reason load again. */
export function retryFailed(): void {
  for (const retry of [...retries]) retry();
}

/** Calls back whenever the shopper returns to the page or the network does. Adding a listener twice adds it once. */
export function onReturn(listener: () => void): void {
  if (!returnListeners.size) {
    const announce = (): void => returnListeners.forEach((each) => document.hidden || each());
    addEventListener('online', announce);
    addEventListener('pageshow', ({ persisted }) => persisted && announce());
    document.addEventListener('visibilitychange', announce);
  }
  returnListeners.add(listener);
}

/** Enrols or withdraws something that has failed. */
export function setRetry(retry: () => void, hasFailed: boolean): void {
  if (hasFailed) {
    retries.add(retry);
    onReturn(retryFailed);
  } else retries.delete(retry);
}
