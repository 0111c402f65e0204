import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { startSandbox } from '@icm-elements/sandbox';
import { Renderer } from '@icm-elements/server';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { findProgram } from '../tools/test/debian.ts';
import { cmsPage } from './cms-page.js';
import { median } from './runs.js';
import { numbers, TILES } from './shop-page.js';

const cards = (count, first = 0) =>
  numbers(count)
    .map((number) => TILES.card(first + number))
    .join('');
/** An attribute that cards heed makes each shadow root new, while the answers stay cached. */
const unseen = (page, run) => Buffer.from(String(page).replaceAll(' sku=', ` quantity="${run + 1}" sku=`));
const PROSE = '<p>Words, and <a href="/more">a link</a>, as most of a page is.</p>\n';

/** @param prepare Makes the task's input, outside the time taken. */
async function millisecondsFor(task, times = 100, prepare = (run) => run) {
  const samples = [];
  for (let run = 0; run < times * 1.5; run++) {
    const input = prepare(run);
    const start = performance.now();
    await task(input);
    samples.push(performance.now() - start);
  }
  // The first third warms the compiler up.
  return Number(median(samples.slice(-times)).toFixed(2));
}

async function rendered(renderer, page, options) {
  const { outcome, error, html: result } = await renderer.render(page, options);
  if (outcome !== 'rendered') throw error ?? new Error('There was nothing to render.');
  return result;
}

async function timeRendering(settings) {
  const renderer = new Renderer(settings);
  const [few, many, plain] = [Buffer.from(cards(48)), Buffer.from(cards(480)), Buffer.from(PROSE.repeat(1500))];
  const inProse = Buffer.concat([plain, few]);
  const template = html`${unsafeStatic(cards(48))}`;
  const output = await rendered(renderer, few);
  const timePages = (inputFor, times) => millisecondsFor((input) => rendered(renderer, ...input), times, inputFor);
  const dense = (run, tile) => Buffer.from(cmsPage(run, numbers(48).map(tile)));
  const rotated = (run) => (number) => TILES.card(((number + run) % 48) + 1);
  console.table({
    '48 cards, warm': await millisecondsFor(() => rendered(renderer, few)),
    '480 cards, warm': await millisecondsFor(() => rendered(renderer, many)),
    '48 cards in 100 kB of text, warm': await millisecondsFor(() => rendered(renderer, inProse)),
    '48 cards in 100 kB of new text': await millisecondsFor((run) =>
      rendered(renderer, Buffer.concat([Buffer.from(`<h1>${run}</h1>`), inProse])),
    ),
    '48 cards in 100 kB of new, dense markup': await timePages((run) => [dense(run, TILES.card)]),
    'likewise, in a new order, with a new nonce': await timePages((run) => [
      dense(run, rotated(run)),
      { nonce: `${run}` },
    ]),
    '48 composed tiles in new, dense markup': await timePages((run) => [dense(run, TILES.buy)]),
    '48 cards, new nonce': await timePages((run) => [few, { nonce: `${run}` }]),
    '48 cards, only answers cached': await timePages((run) => [unseen(few, run)]),
    '480 cards, only answers cached': await timePages((run) => [unseen(many, run)], 20),
    '48 cards, plain @lit-labs/ssr, no data': await millisecondsFor(() => collectResultSync(render(template))),
    '100 kB without our tags': await millisecondsFor(() => renderer.render(plain)),
  });
  console.log(`48 cards are ${output.length} bytes, and ${gzipSync(output).length} gzipped.`);
}

/** For how long one heavy page keeps the process from all others. */
async function timeStalls(settings) {
  const renderer = new Renderer(settings);
  const pages = { '2 MB of text': PROSE.repeat(30_000) + cards(1), '4,800 cards': cards(4800) };
  const rows = {};
  for (const [name, page] of Object.entries(pages)) {
    const stalls = [];
    const total = await millisecondsFor(async (run) => {
      const delay = monitorEventLoopDelay({ resolution: 1 });
      delay.enable();
      await sleep(2);
      await rendered(renderer, unseen(page, run));
      await sleep(2);
      delay.disable();
      stalls.push(delay.max / 1e6);
    }, 4);
    rows[name] = { 'whole page, ms': Math.round(total), 'longest stall, ms': Math.round(median(stalls.slice(-4))) };
  }
  console.table(rows);
}

async function watchMemory(settings) {
  const renderer = new Renderer(settings);
  await rendered(renderer, cards(4800));
  const heaps = {};
  for (const page of numbers(10_000)) {
    await rendered(
      renderer,
      `<h1>Page ${page}</h1>${cards(4, (page * 7) % 4790)}<icm-add-to-cart sku="GEN-1" label="Buy ${page}"></icm-add-to-cart>`,
    );
    if (page % 2500) continue;
    globalThis.gc();
    heaps[`heap after ${page} pages, MB`] = Math.round(process.memoryUsage().heapUsed / 1e6);
  }
  console.table(heaps);
}

async function loadService(sandbox) {
  const command = [
    process.execPath,
    'packages/cli/bin/icm-elements.js',
    'serve',
    '--url',
    sandbox.url,
    '--channel',
    sandbox.channel,
    '--port',
    '0',
    '--deadline',
    '60000',
  ];
  const [program, ...args] = findProgram('taskset') ? ['taskset', '-c', '0', ...command] : command;
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 2] });
  const { url } = JSON.parse(await once(child.stdout, 'data'));
  child.stdout.resume();
  const agent = new Agent({ keepAlive: true });
  const page = cards(48);
  async function post() {
    const [response] = await once(request(`${url}/render`, { method: 'POST', agent }).end(page), 'response');
    await buffer(response);
    if (response.headers['x-icm-render'] !== 'rendered') throw new Error('A page was not rendered.');
  }

  sandbox.requests.length = 0;
  await Promise.all(numbers(1000).map(post));
  console.log(
    `1,000 simultaneous cold requests: ${sandbox.requests.length} to ICM, ${new Set(sandbox.requests.map((each) => each.url)).size} of them different.`,
  );
  let pages = 0;
  const end = performance.now() + 5000;
  await Promise.all(
    numbers(4).map(async () => {
      for (; performance.now() < end; pages++) await post();
    }),
  );
  console.log(
    `Over HTTP${program === 'taskset' ? ', on one core' : ''}: ${Math.round(pages / 5)} pages of 48 cards a second.`,
  );
  child.kill();
  agent.destroy();
}

export async function run() {
  const sandbox = await startSandbox({ products: 4800 });
  const settings = { url: sandbox.url, channel: sandbox.channel, deadline: 120_000, cacheTtl: 3600 };
  await timeRendering(settings);
  await timeStalls(settings);
  await loadService(sandbox);
  await watchMemory(settings);
  await sandbox.close();
}
