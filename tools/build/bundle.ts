// The steps after `tsc`, some of which read what it has written.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { allowListsFor } from '../docs/allow-lists.js';
import { readElements } from '../docs/manifest.js';
import { start } from '../run.js';
import { writeElementData } from './element-data.js';
import { writePackageFiles } from './package-files.js';
import { writeRootLib } from './root-lib.js';
import { writeWordPressZip } from './wordpress-zip.js';

const PACKAGED_SCRIPT_FILES = 'packages/elements/browser';

// Chunks are named by their hash, so old ones would pile up.
for (const folder of ['dist', PACKAGED_SCRIPT_FILES]) rmSync(folder, { recursive: true, force: true });
const bundles = Promise.all(['lazy', 'whole'].map((part) => start(`rollup --config --configPart ${part}`)));

const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
const elements = readElements();
const allowLists = allowListsFor(elements);
writeElementData(elements, version);
writePackageFiles();

await bundles;
writeRootLib();
writeFileSync('dist/allow-lists.json', JSON.stringify(allowLists, null, 1));
cpSync('packages/builder/static', 'dist/builder', { recursive: true });
cpSync('dist', PACKAGED_SCRIPT_FILES, { recursive: true });
writeWordPressZip(allowLists);
