import { run } from '../run.js';

run('tsc --build packages/elements packages/cli packages/builder packages/wordpress');
await import('./bundle.js');
console.error('Built dist/ and packages/wordpress/dist/icm-elements.zip.');
