import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Not synchronous, since the sandbox lives in this process. */
export async function run(cwd, command, args, env) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A folder outside the checkout, with packages that are too large to be its dependencies. */
export async function createProject(after, packages) {
  const folder = mkdtempSync(join(tmpdir(), 'icm-app-'));
  after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--ignore-scripts', ...packages]);
  return folder;
}
