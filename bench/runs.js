import { chromium } from 'playwright-core';
import { BROWSER_ARGS, ensureBrowser } from '../tools/test/browser.ts';

export const RUNS = Number(process.env.RUNS ?? 5);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of each figure that `measure` gives. */
export async function medians(measure) {
  const results = [];
  while (results.length < RUNS) results.push(await measure());
  return Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]));
}

export const launch = () => chromium.launch({ executablePath: ensureBrowser(), args: BROWSER_ARGS });

/** As a first visit: no cache, no cookie. */
export async function withNewPage(browser, use) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  // A new window keeps the browser busy for a moment.
  await page.waitForTimeout(800);
  return use(page).finally(() => page.context().close());
}
