import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startSandbox } from '@icm-elements/sandbox';

export const BIN = fileURLToPath(new URL('../bin/icm-elements.js', import.meta.url));

export const run = (args, { input = '', env } = {}) =>
  new Promise((resolve) => {
    const options = { encoding: 'latin1', env: { ...process.env, ...env } };
    const child = execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input, 'latin1');
  });

export async function openSandbox(t, switches) {
  const sandbox = await startSandbox(switches);
  t.after(() => sandbox.close());
  return { sandbox, shop: ['--url', sandbox.url, '--channel', sandbox.channel] };
}

/** `icm-elements serve` as a process of its own. */
export async function startServe(t, sandbox, env) {
  const settings = { ICM_URL: sandbox.url, ICM_CHANNEL: sandbox.channel, ICM_PORT: '0', ICM_DEADLINE: '20000', ...env };
  const child = spawn(process.execPath, [BIN, 'serve'], {
    env: { ...process.env, ...settings },
    stdio: ['ignore', 'pipe', 2],
  });
  t.after(() => child.kill());
  const { url } = JSON.parse(await once(child.stdout, 'data'));
  child.stdout.resume();
  return { child, url };
}

export function scratchFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), 'icm-elements-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
