import { createRuntime, runtime, swapRuntime } from './runtime.js';
import type { ServerHooks } from './server-hooks.js';

/** What the operator has set up for the whole process, and the code that it has loaded. */
const INHERITED = ['messages', 'display providers', 'code'] as const;

/** A runtime for one page on a server. The function runs a task in it, which must not wait: other pages take turns. */
export function renderRuntime(hooks: ServerHooks): (task: () => void) => void {
  const own = createRuntime();
  const { parts } = runtime();
  for (const name of INHERITED) if (parts.has(name)) own.parts.set(name, parts.get(name));
  own.parts.set('server hooks', hooks);
  return (task) => {
    const before = swapRuntime(own);
    try {
      task();
    } finally {
      swapRuntime(before);
    }
  };
}
