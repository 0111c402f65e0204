import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Replaces the file in one step, so that neither a full disk nor a web server meets half of it. */
export function writeWhole(path: string, content: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  if (/[\\/]$/.test(path) || (existsSync(target) && !statSync(target).isFile()))
    throw new Error(`--out must name a file, which ${path} is not.`);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, content);
    renameSync(draft, target);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`Could not write ${path} (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}
