// Installs the dependencies if any is missing or out of date. Plain JavaScript, since it runs before anything is there.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

function readJson(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), 'utf8'));
  } catch {
    return undefined;
  }
}

function isInstalled([path, { version, link, optional, peer }]) {
  if (optional || peer || !path.includes('node_modules/')) return true;
  const manifest = readJson(`${path}/package.json`);
  return link ? Boolean(manifest) : manifest?.version.replace(/^v/, '') === version;
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`ICM Elements needs Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

if (!Object.entries(readJson('package-lock.json')?.packages ?? {}).every(isInstalled)) {
  console.error('Installing dependencies…');
  // Without scripts, or `prepare` would build once here and the caller once more.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: ['ignore', 2, 2] });
}
