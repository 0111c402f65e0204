import type { Plugin } from 'rollup';
import { creditsFor, LIBRARIES, withNotice } from '../../packages/cli/src/build/notice.js';

/** Credits each library in the file that holds it. */
export function notices(): Plugin {
  return {
    name: 'notices',
    renderChunk(code, { isEntry, moduleIds }) {
      const held = creditsFor(moduleIds);
      // Lit's directives are small and scattered, and the entry has credited Lit.
      if (!isEntry && held.every((credit) => credit === LIBRARIES['lit-html'])) return null;
      return withNotice(code, held);
    },
  };
}
