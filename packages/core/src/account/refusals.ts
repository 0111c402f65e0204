import type { IcmError } from '../errors.js';

/** Resolves to ICM's refusal, if it refused. */
export const refusalOf = (call: Promise<unknown>): Promise<IcmError | undefined> =>
  call.then(
    () => undefined,
    (error: IcmError) => (error.code === 'refused' ? error : Promise.reject(error)),
  );

/** Another origin sees ICM's error headers only if they are exposed, so the body's text counts too. */
export const mentions = ({ feedback, message }: IcmError, pattern: RegExp): boolean =>
  pattern.test(JSON.stringify(feedback) + message);

/** A write that failed has succeeded all the same if a read finds it done, as after a lost answer. */
export async function confirmed(write: Promise<unknown>, isDone: () => Promise<boolean>): Promise<void> {
  try {
    await write;
  } catch (error) {
    if (!(await isDone().catch(() => false))) throw error;
  }
}
