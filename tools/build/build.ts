import { run } from '../run.js';

// For CI, whose other checks are reading the files meanwhile.
if (process.env.ICM_IS_BUILT) process.exit();

run('tsc --build packages/elements packages/cli packages/builder packages/wordpress');
await import('./bundle.js');
console.error('Built dist/ and packages/wordpress/dist/icm-elements.zip.');
