import { cpSync, rmSync } from 'node:fs';
import { run } from '../run.js';
import { writeRootLib } from './root-lib.js';

const PACKAGED_SCRIPT_FILES = 'packages/elements/browser';

run('tsc --build packages/elements packages/cli');
writeRootLib();

// Chunks are named by their hash, so old ones would pile up.
for (const folder of ['dist', PACKAGED_SCRIPT_FILES]) rmSync(folder, { recursive: true, force: true });
run('rollup --config');
cpSync('dist', PACKAGED_SCRIPT_FILES, { recursive: true });
console.error('Built dist/icm-elements.js, icm-elements.all.js and icm-elements.css.');
