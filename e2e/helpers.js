import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSandbox } from '@icm-elements/sandbox';
import { chromium } from 'playwright-core';
import { BROWSER_ARGS, ensureBrowser } from '../tools/test/browser.ts';

const browser = await chromium.launch({
  executablePath: ensureBrowser(),
  args: BROWSER_ARGS,
  ignoreDefaultArgs: ['--disable-back-forward-cache'],
});
after(() => browser.close());

const TYPES = { js: 'text/javascript', css: 'text/css' };

/** A plain web server: `answer(path)` gives `[body, headers]`, or nothing for a 404. */
export async function serve(t, answer) {
  const paths = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    paths.push(pathname);
    const [body, headers] = (await answer(pathname, request)) ?? [];
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': TYPES[pathname.split('.').pop()] ?? 'text/html',
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { port: server.address().port, url: `http://127.0.0.1:${server.address().port}`, paths };
}

/** For a server that cannot pick its own. */
export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Serves a dist folder under a deep path. Like most file servers, it sends no CORS header unless told to. */
export async function serveDist(t, { folder = 'dist', headers, hold } = {}) {
  const cdn = await serve(t, async (path) => {
    await hold?.(path);
    const file = /^\/kit\/v1\/([\w/-]+(\.\w+)+)$/.exec(path)?.[1];
    return (
      file &&
      readFile(`${folder}/${file}`).then(
        (body) => [body, headers],
        () => undefined,
      )
    );
  });
  return { ...cdn, base: `${cdn.url}/kit/v1` };
}

/** Serves the installed packages, and an empty page at the root. */
export async function serveLibraries(t) {
  const read = (path) =>
    readFile(`node_modules${path}`).then(
      (body) => [body, { 'access-control-allow-origin': '*' }],
      () => undefined,
    );
  return (await serve(t, (path) => (path === '/' ? ['<!doctype html><title>Empty</title>'] : read(path)))).url;
}

/** A first-time visitor. `problems` gathers uncaught errors and what the console shows as errors or warnings. */
export async function newVisitor(t, options) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    reducedMotion: 'reduce',
    ...options,
  });
  t.after(() => context.close());
  context.setDefaultTimeout(15_000);
  const problems = [];
  context.on('weberror', (error) => problems.push(`Uncaught: ${error.error().message}`));
  context.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
  return { context, problems, page: await context.newPage() };
}

/** Three origins: the sandbox, a CDN with the build, and a site whose one page is `markup({ script, … })`. */
export async function openSite(
  t,
  markup,
  { switches, cdn: cdnOptions, headers, visitor, host = '127.0.0.1', charset = 'utf-8' } = {},
) {
  const sandbox = await startSandbox(switches);
  t.after(() => sandbox.close());
  const cdn = await serveDist(t, cdnOptions);
  const settings = `data-url="${sandbox.url}" data-channel="${sandbox.channel}"`;
  const script = `<script defer src="${cdn.base}/icm-elements.js" ${settings}></script>`;
  const page = `<!doctype html><html lang="en"><meta charset="${charset}"><meta name="viewport" content="width=device-width">
    <title>A page</title>${await markup({ script, settings, cdn: cdn.base, sandbox })}`;
  const site = await serve(t, () => [page, headers]);
  const visit = await newVisitor(t, visitor);
  const url = `http://${host}:${site.port}/blog/post`;
  await visit.page.goto(url, { waitUntil: 'commit' });
  return { ...visit, sandbox, cdn, url };
}

export async function eventually(assertions) {
  for (let tries = 300; ; tries--) {
    try {
      return await assertions();
    } catch (error) {
      if (!tries) throw error;
      await sleep(50);
    }
  }
}

/** Waits until the texts of all that the selector finds, through shadow roots, are the expected ones. */
export const shows = (page, selector, ...expected) =>
  eventually(async () => {
    const texts = await page.locator(selector).allTextContents();
    assert.deepEqual(
      texts.map((text) => text.replace(/\s+/g, ' ').trim()),
      expected,
    );
  });

/** Waits until the page's visible text, through shadow roots and slots, matches. */
export const pageReads = (page, pattern) =>
  eventually(async () => {
    const text = await page.evaluate(() => {
      const read = (node) => {
        if (node instanceof Text) return node.data;
        if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
        const assigned = node.assignedNodes?.() ?? [];
        return ` ${[...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(read).join('')} `;
      };
      return read(document.body);
    });
    assert.match(text.replace(/\s+/g, ' ').trim(), pattern);
  });

export const linesIn = (sandbox) =>
  sandbox.baskets().map(({ lines }) => lines.map(({ sku, quantity }) => `${quantity} ${sku}`));

export async function assertAccessible(page) {
  await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() =>
    window.axe.run({ preload: false, rules: { 'target-size': { enabled: true } } }),
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    [],
  );
}
