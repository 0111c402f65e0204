import { isDebugging } from '../../runtime/faults.js';

// Also for a page on which no element ever starts, which is when an author needs it most.
if (isDebugging)
  queueMicrotask(
    () =>
      void import('./debug-view.js').then(
        ({ showPanel }) => showPanel(),
        () => {},
      ),
  );
