import { existsSync, readdirSync, rmSync } from 'node:fs';

/** The compiler leaves the output of a source file that has gone, which would then be packed. */
export function removeOrphans(folder: string): void {
  if (!existsSync(`${folder}/dist`)) return;
  for (const path of readdirSync(`${folder}/dist`, { recursive: true, encoding: 'utf8' })) {
    const source = `${folder}/src/${path.replace(/\.(js|d\.ts)$/, '.ts')}`;
    if (!path.endsWith('.tsbuildinfo') && !existsSync(source))
      rmSync(`${folder}/dist/${path}`, { recursive: true, force: true });
  }
}
