import { cached, type IcmError, loadCode } from '@icm-elements/core';
import { setRetry } from './recovery.js';
import { report } from './report.js';
import { pagePart } from './runtime.js';

/** A lazily imported module that the page waits for. */
export interface Code<Module> {
  module?: Module;
  /** Why the last attempt failed. */
  error?: IcmError;
  /** Resolves when the present attempt has ended, either way. */
  attempt?: Promise<void>;
  listeners: Set<() => void>;
}

/**
 * Loads a module, and after a failure asks again when the network returns or the shopper acts. Code for a single action
 * needs only `loadCode`, since the shopper repeats that themselves.
 * @param importer The same function each time, since it stands for the module.
 * @param listener Hears of the end of each attempt.
 */
export function needCode<Module>(
  importer: () => Promise<Module>,
  listener?: () => void,
  subject?: string,
): Code<Module> {
  const all = pagePart('code', () => new Map<object, Code<Module>>());
  const code = cached(all, importer, (): Code<Module> => ({ listeners: new Set() }));
  function ask(): void {
    setRetry(ask, false);
    code.attempt = loadCode(importer(), subject)
      .then(
        (module) => void Object.assign(code, { module, error: undefined }),
        (error: IcmError) => report((code.error = error)),
      )
      .then(() => {
        setRetry(ask, !code.module);
        for (const each of code.listeners) each();
        if (code.module) code.listeners.clear();
      });
  }
  if (!code.attempt) ask();
  if (listener && !code.module) code.listeners.add(listener);
  return code;
}

/** Calls back with a module now if it is there, or else once it has arrived. */
export function withCode<Module>(
  importer: () => Promise<Module>,
  use: (module: Module) => unknown,
  onFailure?: (error: IcmError) => void,
): void {
  const check = (): unknown => (code.module ? use(code.module) : code.error && onFailure?.(code.error));
  const code = needCode(importer, check);
  check();
}
