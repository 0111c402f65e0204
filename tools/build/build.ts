import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { run } from '../run.js';
import { removeOrphans } from './remove-orphans.js';

/** npm prepares a git dependency twice in one throwaway clone: when it installs the tools, and when it packs. */
const PREPARED = '.cache/prepared';

// The variable is for CI, whose other checks are reading the files meanwhile.
if (process.env.ICM_IS_BUILT || existsSync(PREPARED)) process.exit();

await import('../generate/main.js');
removeOrphans('packages/elements');
run('tsc --build packages/elements packages/cli packages/builder packages/wordpress');
await import('./bundle.js');
// npm sets this for the first of the two.
if (process.env._PACOTE_NO_PREPARE_) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync(PREPARED, '');
}
console.error('Built dist/ and packages/wordpress/dist/icm-elements.zip.');
