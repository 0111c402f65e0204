import { chmod, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Replaces the file in one step, so that neither an interruption, a full disk nor a web server meets half of it. */
export async function writeWhole(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, content);
    if (mode) await chmod(draft, mode);
    await rename(draft, path);
  } catch (cause) {
    await rm(draft).catch(() => {});
    throw new Error(`Could not write ${path} (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}
