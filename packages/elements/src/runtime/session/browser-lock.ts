import { localLock, type Lock } from '@icm-elements/core';

/** A frozen tab must not keep the others from shopping. */
const PATIENCE_MS = 30_000;

/** Holds across the tabs of this origin. Without Web Locks (plain http, blocked storage), it holds within the tab. */
export function browserLock(cookieName: string): Lock {
  const inTab = localLock();
  return (name, task) =>
    inTab(name, async () => {
      let hasStarted = false;
      try {
        return await navigator.locks.request(
          `icm-elements:${cookieName}:${name}`,
          { signal: AbortSignal.timeout(PATIENCE_MS) },
          () => {
            hasStarted = true;
            return task();
          },
        );
      } catch (error) {
        if (hasStarted) throw error;
        return task();
      }
    });
}
