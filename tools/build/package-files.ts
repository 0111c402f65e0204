import { copyFileSync, readdirSync } from 'node:fs';

/** npm packs the licence only from a package's own folder. */
export function writePackageFiles(): void {
  for (const name of readdirSync('packages')) copyFileSync('LICENSE', `packages/${name}/LICENSE`);
}
