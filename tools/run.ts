import { spawnSync } from 'node:child_process';

/** Runs a command with its output shown, and ends this process if it fails. */
export function run(command: string): void {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
