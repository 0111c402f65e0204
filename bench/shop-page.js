// A page of tiles against the sandbox, over real HTTP. The benchmark and the budget tests share it.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { startSandbox } from '@icm-elements/sandbox';

export const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
export const priceOf = (number) => `$${(number + 10).toLocaleString('en')}.99`;

export const TILES = {
  price: (number) => `<icm-product-price sku="GEN-${number}"></icm-product-price>`,
  buy: (number) =>
    `<icm-product sku="GEN-${number}"><div><icm-product-price></icm-product-price></div><icm-add-to-cart></icm-add-to-cart></icm-product>`,
  card: (number) => `<icm-product-card sku="GEN-${number}"></icm-product-card>`,
  basket: (number) => `<icm-basket-button></icm-basket-button>${TILES.price(number)}`,
  detail: (number) => `<icm-product-detail sku="GEN-${number}"></icm-product-detail>`,
};

export const gridOf = (count, tile) =>
  `<main>${numbers(count)
    .map((number) => `<article><h2>Product ${number}</h2>${tile(number)}</article>`)
    .join('')}</main>`;

export const pageOf = (
  head,
  body,
) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tiles</title><link rel="icon" href="data:,">
  <style>body { font: 16px sans-serif } main { display: grid; grid-template-columns: repeat(4, 1fr); gap: 16px } h2 { font-size: 1em }</style>${head}<body>${body}<footer>The end</footer>`;

export const kitHead = (url, settings = '') =>
  `<script defer src="/kit/icm-elements.js" data-url="${url}" data-channel="Demo-Site" ${settings}></script><link rel="stylesheet" href="/kit/icm-elements.css">`;

/** Serves `pages` by path, and a folder as `/kit/`. `scripts` gathers the gzipped size of each script that was fetched. */
export async function serveSite(pages, folder = 'dist') {
  const files = new Map();
  const scripts = new Map();
  const server = createServer(async ({ url }, response) => {
    if (url in pages) return response.writeHead(200, { 'content-type': 'text/html' }).end(pages[url]);
    const path = /^\/kit\/(\w[\w/-]*(\.\w+)+)$/.exec(url)?.[1];
    if (!files.has(path))
      files.set(
        path,
        await readFile(`${folder}/${path}`).then(
          (body) => gzipSync(body, { level: 9 }),
          () => undefined,
        ),
      );
    if (!files.get(path)) return response.writeHead(404).end();
    if (path.endsWith('.js')) scripts.set(path, files.get(path).length);
    response
      .writeHead(200, {
        'content-type': path.endsWith('.css') ? 'text/css' : 'text/javascript',
        'content-encoding': 'gzip',
      })
      .end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    scripts,
    scriptBytes: () => [...scripts.values()].reduce((sum, size) => sum + size, 0),
    close: () => server.close().closeAllConnections(),
  };
}

export async function openShopPage(count, tile) {
  const sandbox = await startSandbox({ products: count });
  const site = await serveSite({
    '/': pageOf(
      kitHead(sandbox.url),
      `<header>Cart <icm-basket-count></icm-basket-count></header>${gridOf(count, tile)}`,
    ),
  });
  return { ...site, sandbox, close: () => (site.close(), sandbox.close()) };
}

/** Resolves to the time at which the tile with this index showed a price. */
export const priceShown = (page, index) =>
  page.evaluate(async (at) => {
    const hasPrice = (node) =>
      Boolean(node) &&
      (node.matches?.('span[part=price]') || [node.shadowRoot ?? [], ...node.children].flat().some(hasPrice));
    while (!hasPrice(document.querySelectorAll('article')[at])) await new Promise(requestAnimationFrame);
    return performance.now();
  }, index);

/** What the page holds on to, after garbage collection. */
export async function retained(page) {
  const cdp = await page.context().newCDPSession(page);
  for (let passes = 0; passes < 3; passes++) await cdp.send('HeapProfiler.collectGarbage');
  const [{ usedSize }, { nodes, jsEventListeners }] = [
    await cdp.send('Runtime.getHeapUsage'),
    await cdp.send('Memory.getDOMCounters'),
  ];
  return { heap: usedSize, nodes, listeners: jsEventListeners };
}

/** Takes the tiles out and puts new ones in, each time until they have rendered. */
export const remount = (page, times) =>
  page.evaluate(async (count) => {
    const main = document.querySelector('main');
    const markup = main.innerHTML;
    for (let done = 0; done < count; done++) {
      main.innerHTML = markup;
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    }
  }, times);

/** What the first button says in the frame after a click. */
export const answerToClick = (page) =>
  page
    .locator('icm-add-to-cart > button:enabled')
    .first()
    .evaluate(async (button) => {
      button.click();
      await new Promise(requestAnimationFrame);
      return button.textContent.trim();
    });
