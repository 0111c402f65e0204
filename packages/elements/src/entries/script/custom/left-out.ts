import { cached, IcmError } from '@icm-elements/core';
import { pagePart } from '../../../runtime/runtime.js';

/** Stands in for the `import()` of what was left out. The same lack is the same error, so that it is reported once. */
export function leftOut(subject: string, remedy: string): Promise<never> {
  const errors = pagePart('own left-out code', () => new Map<string, IcmError>());
  const message = `This script lacks ${subject}. ${remedy} icm-elements build.`;
  return Promise.reject(cached(errors, message, () => new IcmError('invalid-setting', message)));
}
