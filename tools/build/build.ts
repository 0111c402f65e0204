import { run } from '../run.js';
import { removeOrphans } from './remove-orphans.js';

// For CI, whose other checks are reading the files meanwhile.
if (process.env.ICM_IS_BUILT) process.exit();

await import('../generate/main.js');
removeOrphans('packages/elements');
run('tsc --build packages/elements packages/cli packages/builder packages/wordpress');
await import('./bundle.js');
console.error('Built dist/ and packages/wordpress/dist/icm-elements.zip.');
