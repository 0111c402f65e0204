import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export const DEMO = ['--import', 'tsx', 'demo/server/main.ts'];

export async function startDemo(t, ...flags) {
  const child = spawn(process.execPath, [...DEMO, ...flags], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 2],
  });
  t.after(() => child.kill());
  for await (const line of createInterface(child.stdout)) if (line.startsWith('Demo:')) return line.split(/\s+/)[1];
  throw new Error('The demo did not start.');
}
