import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Plugin } from 'rollup';

/** Copies a file into the output folder. */
export function emitFile(path: string): Plugin {
  return {
    name: 'emit-file',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: basename(path), source: await readFile(path) });
    },
  };
}
