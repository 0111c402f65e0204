import { type IcmError, toIcmError } from '../errors.js';

export type LoadStatus = 'loading' | 'ready' | 'failed';

/** A promise whose outcome can also be read synchronously, as a render function must. */
export interface Tracked<T> extends Promise<T> {
  status: LoadStatus;
  value?: T;
  error?: IcmError;
}

export function track<T>(source: Promise<T>): Tracked<T> {
  const tracked = source.then(
    (value) => {
      tracked.status = 'ready';
      return (tracked.value = value);
    },
    (error: unknown) => {
      tracked.status = 'failed';
      throw (tracked.error = toIcmError(error));
    },
  ) as Tracked<T>;
  tracked.status = 'loading';
  // Readers may only look at `error`, which must not count as an unhandled rejection.
  tracked.catch(() => {});
  return tracked;
}

/** For a value that is known already. */
export const settled = <T>(value: T): Tracked<T> =>
  Object.assign(Promise.resolve(value), { status: 'ready' as const, value });
