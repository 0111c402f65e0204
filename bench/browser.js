// The kit alone, over real HTTP to the sandbox.
import { roundTripsToPrice } from './journeys.js';
import { launch, medians, withNewPage } from './runs.js';
import { answerToClick, openShopPage, priceShown, remount, retained, TILES } from './shop-page.js';

const megabytes = (bytes) => Number((bytes / 1e6).toFixed(2));

async function onSlowPhone(page, url) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Network.enable');
  await cdp.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  await cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(url, { waitUntil: 'commit' });
  return { firstPrice: await priceShown(page, 0) };
}

async function longestTask(page, url) {
  await page.addInitScript(() => {
    window.longest = 0;
    new PerformanceObserver((list) =>
      list.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest, duration))),
    ).observe({ type: 'longtask' });
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  await priceShown(page, 47);
  return { longest: await page.evaluate(() => window.longest) };
}

export async function run() {
  const browser = await launch();
  const visit = (use) => withNewPage(browser, use);
  const pages = {};
  for (const [name, count] of [
    ['price', 1],
    ['basket', 1],
    ['buy', 48],
    ['card', 48],
    ['detail', 1],
  ]) {
    const site = await openShopPage(count, TILES[name]);
    const { firstPrice } = await medians(() => visit((page) => onSlowPhone(page, site.url)));
    const { longest } = count > 1 ? await medians(() => visit((page) => longestTask(page, site.url))) : {};
    await visit((page) => page.goto(site.url, { waitUntil: 'networkidle' }));
    pages[`${count} × ${name}`] = {
      'kB gzip': Number((site.scriptBytes() / 1000).toFixed(1)),
      files: site.scripts.size,
      'round trips': await visit((page) => roundTripsToPrice(page, name)),
      preflights: site.sandbox.requests.filter(({ method }) => method === 'OPTIONS').length,
      'first price, slow, ms': Math.round(firstPrice),
      ...(count > 1 && { 'longest task, ms': longest }),
    };
    await site.close();
  }
  console.table(pages);

  const growth = {};
  for (const count of [480, 4800]) {
    const site = await openShopPage(count, TILES.buy);
    const { time, heap } = await medians(() =>
      visit(async (page) => {
        await page.goto(site.url, { waitUntil: 'commit' });
        return { time: await priceShown(page, count - 1), ...(await retained(page)) };
      }),
    );
    growth[`${count} tiles`] = { 'last price, ms': Math.round(time), 'heap, MB': megabytes(heap) };
    await site.close();
  }
  console.table(growth);

  const site = await openShopPage(48, TILES.card);
  await visit(async (page) => {
    await page.goto(site.url, { waitUntil: 'networkidle' });
    const after = {};
    for (const [label, times] of [
      ['20 times', 20],
      ['220 times', 200],
    ]) {
      await remount(page, times);
      const { heap, nodes, listeners } = await retained(page);
      after[`48 cards mounted ${label}`] = { 'heap, MB': megabytes(heap), nodes, listeners };
    }
    console.table(after);
    console.log(`In the frame after a click, the button says: ${await answerToClick(page)}`);
  });
  await site.close();
  await browser.close();
}
