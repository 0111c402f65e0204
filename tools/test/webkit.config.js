import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { tsImport } from 'tsx/esm/api';
import { elementTestsIn } from './element-tests.js';

const { ensureProgram } = await tsImport('./debian.ts', import.meta.url);

const PACKAGES = 'webkit2gtk-driver xvfb xauth';
const port = Number(process.env.WEBKIT_PORT ?? 4455);

const driver = spawn(
  ensureProgram('xvfb-run', PACKAGES),
  ['-a', '-s', '-screen 0 1400x1000x24', ensureProgram('WebKitWebDriver', PACKAGES), `--port=${port}`],
  { stdio: 'ignore', detached: true },
);
process.once('exit', () => process.kill(-driver.pid));
driver.unref();
for (let tries = 0; !(await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)); tries++) {
  if (tries === 100) throw new Error(`WebKitWebDriver did not start on port ${port}. Set WEBKIT_PORT to a free one.`);
  await sleep(100);
}

const capabilities = {
  browserName: 'MiniBrowser',
  'wdio:enforceWebDriverClassic': true,
  'webkitgtk:browserOptions': { args: ['--automation'] },
};

export default elementTestsIn(
  webdriverLauncher({ hostname: '127.0.0.1', port, path: '/', logLevel: 'error', capabilities }),
);
