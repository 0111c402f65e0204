import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';

const TYPES: Partial<Record<string, string>> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html',
  '.json': 'application/json',
};

export interface ScriptFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** The built files by their path, read once, so that no request ever names a path on disk. */
export function readScriptFiles(): Map<string, ScriptFile> {
  const folder = dirname(createRequire(import.meta.url).resolve('@icm-elements/elements/browser/icm-elements.js'));
  const files = new Map<string, ScriptFile>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const type = TYPES[extname(name)];
    if (!type) continue;
    const path = name.replaceAll('\\', '/');
    const headers = {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': path.startsWith('chunks/') ? 'public, max-age=31536000, immutable' : 'public, max-age=300',
      'access-control-allow-origin': '*',
    };
    files.set(path, { body: readFileSync(join(folder, name)), headers });
  }
  return files;
}
