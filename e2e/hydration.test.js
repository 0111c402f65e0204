// React hydrates its server's HTML, before or long after our elements have filled themselves.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Renderer } from '@icm-elements/server';
import { renderToString } from 'react-dom/server';
import { readElements } from '../tools/docs/manifest.ts';
import { bundleApp } from './app-bundle.js';
import { reactTree } from './fixtures/react-tree.js';
import { openSite, shows } from './helpers.js';

const app = await bundleApp(`
  import { flushSync } from 'react-dom';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { createElement, useEffect } from 'react';
  import { reactTree } from './e2e/fixtures/react-tree.js';

  let root;
  function App({ html, options, done }) {
    useEffect(() => void done?.(), []);
    return reactTree(html, options);
  }
  window.hydrate = (id, html, options) =>
    new Promise((done) => {
      const onRecoverableError = (error) => console.error('Hydration failed: ' + html + error);
      root = hydrateRoot(document.getElementById(id), createElement(App, { html, options, done }), { onRecoverableError });
    });
  window.render = (html) =>
    flushSync(() => (root ??= createRoot(document.getElementById('app'))).render(createElement(App, { html })));
`);

async function addApp(page) {
  await page.waitForLoadState('networkidle');
  await page.addScriptTag({ content: app.get('app.js'), type: 'module' });
  await page.waitForFunction(() => window.hydrate);
}

async function open(t, body, features = '') {
  const site = await openSite(t, ({ script }) => script.replace('defer', `defer data-features="${features}"`) + body);
  await addApp(site.page);
  return site;
}

const served = (id, html, options) => `<div id="${id}">${renderToString(reactTree(html, options))}</div>`;
const list = (skus, tile = '<b><icm-product-name></icm-product-name></b>') =>
  `<icm-product-list skus="${skus}"><template>${tile}</template><p slot="empty">None</p></icm-product-list>`;
const NAMES = 'icm-product span[part=name]';

for (const raw of [undefined, 'template']) {
  test(`a list keeps its tiles, with a template of ${raw ? 'HTML' : 'JSX'}`, async (t) => {
    const html = list('A-100,D-400');
    const { page, problems } = await open(t, served('app', html, { raw }));
    await shows(page, NAMES, 'Gooseneck Kettle', 'Glass Carafe');
    const tile = await page.locator('icm-product').first().elementHandle();
    await page.evaluate((args) => window.hydrate(...args), ['app', html, { raw }]);
    assert.deepEqual([await tile.evaluate(({ isConnected }) => isConnected), problems], [true, []]);
  });
}

for (const isHydrated of [true, false]) {
  test(`React changes a list and its template after it has ${isHydrated ? 'hydrated' : 'created'} them`, async (t) => {
    const html = list('A-100');
    const { page, problems } = await open(t, isHydrated ? served('app', html) : '<div id="app"></div>');
    const render = (markup) => page.evaluate((text) => window.render(text), markup);
    await (isHydrated ? page.evaluate((text) => window.hydrate('app', text), html) : render(html));
    await shows(page, NAMES, 'Gooseneck Kettle');
    // An element without a product would warn after a second.
    await sleep(1500);
    await render(list('B-200', '<i>Only</i><icm-product-price></icm-product-price>'));
    await shows(page, 'icm-product i, icm-product span[part=price]', 'Only', '$24.00');
    await render(list('D-400', '<icm-product-name></icm-product-name><icm-product-price></icm-product-price>'));
    await shows(page, `icm-product i, ${NAMES}, icm-product span[part=price]`, 'Glass Carafe', '$36.00');
    assert.equal(await page.locator('icm-product-list').evaluate(({ childNodes }) => childNodes.length), 4);
    assert.deepEqual(problems, []);
  });
}

for (const [raw, isRendered] of [
  ['template', false],
  ['icm-product-list', true],
]) {
  test(`React hydrates before the script runs${isRendered ? ', with tiles from the rendering service' : ''}`, async (t) => {
    const html = list('D-400');
    const body = served('app', html, { raw });
    const markup = async ({ sandbox: { url, channel } }) =>
      isRendered ? (await new Renderer({ url, channel, deadline: 20_000 }).render(body)).html : body;
    const { page, problems, cdn, sandbox } = await openSite(t, markup);
    await addApp(page);
    await page.evaluate((args) => window.hydrate(...args), ['app', html, { raw }]);
    assert.equal(await page.locator('[slot=tiles]').count(), isRendered ? 1 : 0);
    await page.evaluate((config) => (window.icmElementsConfig = config), {
      url: sandbox.url,
      channel: sandbox.channel,
    });
    await page.addScriptTag({ url: `${cdn.base}/icm-elements.js` });
    await page.locator('icm-product-list').evaluate((element) => element.setAttribute('skus', 'A-100'));
    await shows(page, NAMES, 'Gooseneck Kettle');
    assert.deepEqual(problems, []);
  });
}

test('the data form in a CMS’s HTML hydrates', async (t) => {
  const html = '<article><div data-icm="product-price" data-sku="A-100"></div></article>';
  const { page, problems } = await open(t, served('app', html, { raw: 'article' }));
  await shows(page, 'span[part=price]', '$79.00');
  await page.evaluate((args) => window.hydrate(...args), ['app', html, { raw: 'article' }]);
  assert.deepEqual(problems, []);
});

test('every example in the reference hydrates', async (t) => {
  const examples = readElements()
    .filter(({ tagName }) => tagName !== 'icm-handover')
    .map(({ tagName, example }) => [tagName, example]);
  const body = examples.map(([tag, html]) => served(`app-${tag}`, html)).join('');
  const { page, problems } = await open(t, body, 'compare,rating,recently,wishlists,quickorder');
  await page.setViewportSize({ width: 1280, height: 16_000 });
  await page.locator('#app-icm-product-list icm-product').first().waitFor();
  for (const [tag, html] of examples) await page.evaluate((args) => window.hydrate(...args), [`app-${tag}`, html]);
  assert.deepEqual(
    problems.filter((line) => /^(Hydration|Uncaught)/.test(line)),
    [],
  );
});
