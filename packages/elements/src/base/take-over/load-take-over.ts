import { needCode } from '../../runtime/code.js';

const importTakeOver = (): Promise<typeof import('./take-over.js')> => import('./take-over.js');

/** Resolves to nothing if the code does not load. The elements then start from scratch. */
export function loadTakeOver(): Promise<typeof import('./take-over.js') | undefined> {
  const code = needCode(importTakeOver);
  return code.attempt!.then(() => code.module);
}
