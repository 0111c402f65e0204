import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { attempt, findProgram, installPackages, isRoot } from './debian.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const DISABLED_FEATURES = [
  // Each new window would load pages for its address bar, which costs more than most tests do.
  ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'AimEnabled'],
  // This flag replaces the drivers' own, so it repeats what they rely on.
  ['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ['MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch', 'Translate'],
].flat();

export const BROWSER_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--no-proxy-server',
  `--disable-features=${DISABLED_FEATURES.join()}`,
  // Tests reach this machine only. The `.test` names stand for sites that share a domain, or do not.
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

function findBrowser(): string | undefined {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH is ${given}, but there is no such file.`);
  const onPath = NAMES.flatMap((name) => findProgram(name) ?? []);
  return given || [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function installBrowser(): void {
  console.error('No Chromium found. Installing one…');
  if (!installPackages('chromium fonts-liberation')) attempt('npx playwright-core install chromium');
}

/** The path of a Chromium, installed first if there is none. */
export function ensureBrowser(): string {
  if (!findBrowser()) installBrowser();
  const path = findBrowser();
  if (!path) throw new Error('Could not install a browser. Install Chromium or Chrome, or set CHROME_PATH to one.');
  return path;
}
