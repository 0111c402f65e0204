// What a page may cost in bytes, requests and memory. Times are the benchmark's.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { answerToClick, openShopPage, priceShown, remount, retained, TILES } from '../bench/shop-page.js';
import { roundTripsToPrice } from '../bench/journeys.js';
import { newVisitor } from './helpers.js';

async function open(t, count, tile) {
  const site = await openShopPage(count, tile);
  t.after(() => site.close());
  return { ...site, ...(await newVisitor(t)) };
}

for (const [name, count, bytes, files, requests] of [
  ['buy', 480, 24_000, 1, 10],
  ['card', 48, 33_500, 4, 30],
  ['detail', 1, 41_500, 6, 5],
]) {
  test(`${count} ${name} tiles cost at most ${bytes} bytes of script in ${files} files, and ${requests} requests with no preflight`, async (t) => {
    const { page, url, sandbox, scripts, scriptBytes, problems } = await open(t, count, TILES[name]);
    await page.goto(url, { waitUntil: 'networkidle' });
    await priceShown(page, count - 1);
    assert.ok(scriptBytes() <= bytes && scripts.size <= files, `${scriptBytes()} bytes in ${scripts.size} files`);
    assert.ok(sandbox.requests.length <= requests, `${sandbox.requests.length} requests`);
    assert.deepEqual([sandbox.requests.filter(({ method }) => method !== 'GET'), problems], [[], []]);
    assert.equal(await answerToClick(page), 'Adding…');
  });

  test(`a ${name} tile shows its price after two round trips`, async (t) => {
    assert.equal(await roundTripsToPrice((await newVisitor(t)).page, name), 2);
  });
}

test('the basket button and a price cost at most 29500 bytes of script', async (t) => {
  const { page, url, scriptBytes } = await open(t, 1, TILES.basket);
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Cart 0' }).waitFor();
  assert.ok(scriptBytes() <= 29_500, `${scriptBytes()} bytes`);
});

test('product and list pages do without the index of chunks, which a rare element loads', async (t) => {
  const common = `${TILES.detail(1)}${TILES.basket(1)}<icm-search></icm-search><icm-product-list search="Product"></icm-product-list>`;
  const { page, url, scripts } = await open(t, 1, () => common);
  const hasIndex = () =>
    [...scripts.keys()].some((path) => readFileSync(`dist/${path}`, 'utf8').includes('"icm-login":'));
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.locator('icm-product-list span[part=price]').first().waitFor();
  assert.equal(hasIndex(), false);
  await page.evaluate(() => document.body.append(document.createElement('icm-login')));
  await page.locator('icm-login input').first().waitFor();
  assert.equal(hasIndex(), true);
});

test('removed cards leave no node or listener behind', async (t) => {
  const { page, url } = await open(t, 4, TILES.card);
  await page.goto(url, { waitUntil: 'networkidle' });
  await remount(page, 5);
  const before = await retained(page);
  await remount(page, 30);
  const after = await retained(page);
  assert.deepEqual([after.nodes, after.listeners], [before.nodes, before.listeners]);
});
