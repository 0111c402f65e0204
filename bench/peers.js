// The same page of tiles with each kit. The browser's requests to an API are answered here, after a fixed delay.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { chartOf } from './chart.js';
import * as buyButton from './kits/buy-button.js';
import * as dropIn from './kits/drop-in.js';
import * as icmElements from './kits/icm-elements.js';
import { launch, medians, withNewPage } from './runs.js';
import { numbers, pageOf, priceOf, serveSite } from './shop-page.js';

const KITS = [icmElements, dropIn, buyButton];
const API_DELAY_MS = 50;
const PATIENCE_MS = 60_000;

/** Runs in the page. In each frame it moves on past the tiles that are done, and can be seen. */
function watch(expected, { prices, buttons, priceText, isUsable }) {
  window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
    type: 'layout-shift',
    buffered: true,
  });
  const isSeen = (element) =>
    element.getBoundingClientRect().top < (element.ownerDocument.defaultView.frameElement?.clientHeight ?? Infinity) &&
    element.offsetHeight > 0;
  async function whenAll(find, isDone) {
    for (let index = 0; ; await new Promise(requestAnimationFrame)) {
      const elements = find() ?? [];
      while (elements[index] && isDone(elements[index], index) && isSeen(elements[index])) index++;
      if (index >= expected.length) return performance.now();
    }
  }
  const hasPrice = (element, index) => priceText(element)?.replace(',', '').includes(expected[index]);
  window.times = Promise.all([whenAll(prices, hasPrice), whenAll(buttons, isUsable)]);
}

async function measure(browser, kit, count) {
  const finders = Object.entries(kit.finders).map(([key, find]) => `${key}: ${find}`);
  const probe = `<script>(${watch})(${JSON.stringify(numbers(count).map(priceOf))}, { ${finders} })</script>`;
  const [site, api] = await Promise.all([
    serveSite({ '/': pageOf(probe + kit.head, kit.body(count)) }, kit.folder),
    kit.startApi(count),
  ]);
  const result = await medians(() =>
    withNewPage(browser, async (page) => {
      let requests = 0;
      await page.route(
        ({ origin }) => origin !== site.url,
        async (route) => {
          const [json] = await Promise.all([
            api.answer(new URL(route.request().url()), route.request()),
            sleep(API_DELAY_MS),
          ]);
          requests += json ? 1 : 0;
          await (json ? route.fulfill({ json, headers: { 'access-control-allow-origin': '*' } }) : route.abort()).catch(
            () => {},
          );
        },
      );
      await page.goto(site.url, { waitUntil: 'commit' });
      await page.waitForFunction(() => window.times !== undefined);
      const times = await Promise.race([
        page.evaluate(() => window.times),
        sleep(PATIENCE_MS, undefined, { ref: false }),
      ]);
      if (!times) throw new Error(`${kit.name} did not show its ${count} prices and buttons.`);
      await sleep(500);
      return { prices: times[0], buttons: times[1], requests, shift: await page.evaluate(() => window.shift) };
    }),
  );
  site.close();
  await api.close();
  return { ...result, bytes: site.scriptBytes() };
}

export async function run() {
  const missing = KITS.filter(({ folder }) => !existsSync(folder)).map(({ install }) => install);
  mkdirSync('.cache/peers', { recursive: true });
  if (missing.length)
    execSync(`npm install --prefix .cache/peers --ignore-scripts --no-audit ${missing.join(' ')}`, {
      stdio: ['ignore', 2, 2],
    });

  const browser = await launch();
  const rows = {};
  for (const kit of KITS) {
    const [few, many] = [await measure(browser, kit, 48), await measure(browser, kit, 480)];
    rows[kit.name] = {
      'Script, kB gzip': Number((few.bytes / 1000).toFixed(1)),
      '48 prices, ms': Math.round(few.prices),
      '480 prices, ms': Math.round(many.prices),
      '480 usable buttons, ms': Math.round(many.buttons),
      'Requests at 480': many.requests,
      'Layout shift at 48': Number(few.shift.toFixed(3)),
    };
  }
  await browser.close();
  console.table(rows);
  writeFileSync('.cache/performance.svg', chartOf(rows));
  console.log('The chart is in .cache/performance.svg.');
}
