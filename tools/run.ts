import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** Runs a command with its output shown, and ends this process if it fails. */
export function run(command: string): void {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Like `run`, but goes on after a failure. */
export const succeeds = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** Like `run`, but beside other work. */
export async function start(command: string): Promise<void> {
  const [status] = (await once(spawn(command, { shell: true, stdio: ['ignore', 2, 2] }), 'exit')) as [number | null];
  if (status !== 0) process.exit(status ?? 1);
}
