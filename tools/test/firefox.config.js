import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';
import { elementTestsIn } from './element-tests.js';

const { ensureProgram, findProgram } = await tsImport('./debian.ts', import.meta.url);

const executablePath =
  process.env.FIREFOX_PATH ?? findProgram('firefox') ?? ensureProgram('firefox-esr', 'firefox-esr');
// Tests reach this machine only.
const extraPrefsFirefox = { 'network.dns.forceResolve': '127.0.0.1', 'network.proxy.type': 0 };

export default elementTestsIn(
  chromeLauncher({
    launchOptions: { browser: 'firefox', executablePath, headless: true, args: [], extraPrefsFirefox },
  }),
);
