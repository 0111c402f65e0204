import { withCode } from '../../runtime/code.js';
import { isDebugging } from '../../runtime/faults.js';
import { pagePart, runtime } from '../../runtime/runtime.js';

const importView = (): Promise<typeof import('./debug-view.js')> => import('./debug-view.js');
const show = (): void => withCode(importView, ({ showPanel }) => showPanel());

// Also for a page on which no element ever starts, which is when an author needs it most.
if (isDebugging && !runtime().isGuest) pagePart('own debug panel', () => queueMicrotask(show));
