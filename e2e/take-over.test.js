// What the script does with a page that the server has rendered.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { Renderer } from '@icm-elements/server';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { rollup } from 'rollup';
import { assertAccessible, eventually, linesIn, openSite, shows } from './helpers.js';

const DAY_MS = 86_400_000;
const BUY = `<icm-product sku="A-100"><icm-product-price></icm-product-price> <icm-quantity></icm-quantity> <icm-add-to-cart></icm-add-to-cart></icm-product>`;
const EVERYTHING = `<main><h1>Shop</h1><icm-search for="none"></icm-search><p>Now <icm-product-price sku="B-200"></icm-product-price>, <icm-product-name sku="NOPE"></icm-product-name>
  <icm-if sku="E-500" field="stock.inStock" not>back soon</icm-if> <icm-product-value sku="A-100" field="product.masterSku"></icm-product-value></p>
  <icm-shop locale="de_DE" currency="EUR"><icm-product-detail sku="A-100"></icm-product-detail></icm-shop>
  <icm-product-detail sku="MUG"></icm-product-detail><icm-product-detail sku="SET-BREW"></icm-product-detail>
  <icm-product><icm-product-price></icm-product-price><icm-product-card sku="C-300" propagate></icm-product-card><icm-add-to-cart></icm-add-to-cart></icm-product>
  <icm-product-list category="home" page-size="4"></icm-product-list>
  <icm-product-list skus="A-100,B-200"><template><h2><icm-product-name></icm-product-name></h2></template></icm-product-list></main>`;

const renderFor = async ({ url, channel }, page) =>
  (await new Renderer({ url, channel, deadline: 20_000 }).render(page)).html;
const aged = (html) => html.replace(/"time":(\d+)/g, (_, time) => `"time":${time - DAY_MS}`);
const catalogueCalls = (sandbox) =>
  sandbox.requests
    .filter(({ method, resource }) => method === 'GET' && /^(product|inventories|categories|promotions)/.test(resource))
    .map(({ resource }) => resource)
    .sort();

/** Opens a rendered page whose script waits for `start`. `change` stands for whatever a cache or minifier does to it. */
async function openRendered(t, markup, { change = (html) => html, file = 'icm-elements.js', ...options } = {}) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  t.after(release);
  const site = await openSite(
    t,
    async ({ script, cdn, sandbox }) => {
      const html = await change(await renderFor(sandbox, markup), sandbox);
      sandbox.requests.length = 0;
      return `<link rel="stylesheet" href="${cdn}/icm-elements.css">${html}${script.replace('defer', 'async').replace('icm-elements.js', file)}`;
    },
    { cdn: { hold: (path) => path.endsWith('.js') && released }, ...options },
  );
  await site.page.waitForLoadState('domcontentloaded');
  const tookOver = () =>
    site.page.waitForFunction(() =>
      [...document.querySelectorAll('*')].every((each) => !each.localName.startsWith('icm-') || each.hasUpdated),
    );
  return { ...site, release, tookOver, start: () => (release(), tookOver()) };
}

/** Notes each different text that a frame shows from now on, and the layout's shift. */
const watchFrames = (page) =>
  page.evaluate(() => {
    const read = (node) =>
      node.nodeType === Node.TEXT_NODE
        ? node.data
        : /^(style|script)$/.test(node.localName)
          ? ''
          : [node.shadowRoot ?? [], ...node.childNodes].flat().map(read).join('');
    Object.assign(window, { texts: new Set(), shift: 0 });
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
      type: 'layout-shift',
    });
    (function look() {
      window.texts.add(read(document.body).replace(/\s+/g, ''));
      requestAnimationFrame(look);
    })();
  });
const framesOf = (page) =>
  page.evaluate(() =>
    new Promise(requestAnimationFrame).then(() => ({ texts: [...window.texts], shift: window.shift })),
  );

test('without JavaScript, the page reads right', async (t) => {
  const { page } = await openRendered(t, EVERYTHING, { visitor: { javaScriptEnabled: false } });
  for (const text of ['$24.00', 'back soon', 'In den Warenkorb', 'Product unavailable'])
    assert.ok(await page.getByText(text).first().isVisible(), text);
  assert.equal(await page.getByRole('heading', { name: 'Gooseneck Kettle' }).count(), 1);
});

for (const [file, width] of [
  ['icm-elements.js', 1000],
  ['icm-elements.all.js', 360],
]) {
  test(`${file} takes over with no request, flash or shift, and no pixel changes`, async (t) => {
    const { page, start, sandbox, problems } = await openRendered(t, EVERYTHING, {
      file,
      visitor: { viewport: { width, height: 7000 } },
    });
    await eventually(async () =>
      assert.ok(await page.locator('img').evaluateAll((images) => images.every((image) => image.naturalWidth))),
    );
    await assertAccessible(page);
    const shoot = async () => PNG.sync.read(await page.screenshot({ caret: 'initial' })).data;
    const before = await shoot();
    await watchFrames(page);
    await start();
    const { texts, shift } = await framesOf(page);
    assert.deepEqual([texts.slice(1), shift, sandbox.requests], [[], 0, []]);
    assert.equal(pixelmatch(before, await shoot(), null, width, 7000), 0);
    assert.deepEqual(
      problems.map((line) => line.slice(0, 33)),
      ['[icm-elements] Unknown SKU "NOPE"'],
    );
    assert.equal(await page.locator('[icm-inert], style').count(), 0);

    await page.getByRole('button', { name: 'Next' }).click();
    await page.getByText('Page 2 of').first().waitFor();
  });
}

const CARDS = `${BUY}<icm-product-card sku="D-400"></icm-product-card><icm-product-list skus="C-300"></icm-product-list>`;

test('a day-old page has its prices and stock corrected in one batch', async (t) => {
  const change = (html, sandbox) => (
    sandbox.setStock('D-400', 0),
    aged(html).replace('$79.00', '$12.34').replace('"value":79', '"value":12.34')
  );
  const { page, start, sandbox } = await openRendered(t, CARDS, { change, switches: { latency: 100 } });
  await watchFrames(page);
  await start();
  await shows(page, 'icm-product > icm-product-price span[part=price]', '$79.00');
  await page.getByRole('button', { name: /^Sold out/ }).waitFor();
  assert.deepEqual(catalogueCalls(sandbox), ['inventories', 'productprices']);
  for (const text of (await framesOf(page)).texts) assert.equal(text.match(/\$\d/g).length, 3, text);
});

test('a customer gets their own prices in one batch', async (t) => {
  const { page, context, start, sandbox, url } = await openRendered(t, CARDS);
  const value = encodeURIComponent(
    JSON.stringify({ apiToken: sandbox.tokenFor('private@example.com'), type: 'user', isAnonymous: false }),
  );
  await context.addCookies([{ name: 'apiToken', value, url: new URL('/', url).href }]);
  await start();
  await shows(page, 'icm-product > icm-product-price span[part=price]', '$71.10');
  assert.deepEqual(catalogueCalls(sandbox), ['inventories', 'productprices']);
});

test('an old price does not stay when ICM cannot confirm it', async (t) => {
  const { page, start, sandbox } = await openRendered(t, BUY, { change: aged });
  sandbox.fail({ resource: 'productprices', mode: 'hang' });
  await start();
  assert.equal(await page.getByText('$79.00').count(), 0);
});

for (const [name, change] of [
  ['is damaged', (html) => html.replace('"shops":[', '"shops":')],
  ['is from a later release', (html) => html.replace('"version":1', '"version":99')],
  ['is for another currency', (html) => html.replace('"currency":"USD"', '"currency":"EUR"')],
  ['is from the future', (html) => html.replace('"time":', '"time":9')],
]) {
  test(`a state that ${name} is not believed`, async (t) => {
    const { page, start, problems } = await openRendered(t, BUY, {
      change: (html) => change(html.replace('$79.00', '$11.00').replace('"value":79', '"value":11')),
    });
    await start();
    await shows(page, 'span[part=price]', '$79.00');
    assert.deepEqual(problems, []);
  });
}

test('a page in version 1 of the state opens whole', async (t) => {
  const saved = await readFile('e2e/fixtures/state-v1.html', 'utf8');
  const change = (_, { url }) =>
    saved.replaceAll('https://icm.example', url).replace(/"time":\d+/, `"time":${Date.now()}`);
  const { page, start, sandbox, problems } = await openRendered(t, '', { change });
  await watchFrames(page);
  await start();
  assert.deepEqual([(await framesOf(page)).texts.length, sandbox.requests, problems], [1, [], []]);
});

const addButton = (page) => page.getByRole('button', { name: /^Add to cart/ }).first();
const plus = (page) => page.getByRole('button', { name: /^Increase/ });

for (const currency of ['USD', 'EUR']) {
  test(`what the shopper chose, typed and pressed before the script counts once (a browser in ${currency})`, async (t) => {
    const change = (html) => `<script>var icmElementsConfig = { currency: '${currency}' }</script>${html}`;
    const { page, start, sandbox } = await openRendered(t, '<icm-product-detail sku="MUG"></icm-product-detail>', {
      change,
    });
    await page.getByRole('radio', { name: 'Clay' }).check({ force: true });
    await plus(page).click();
    await page.getByRole('spinbutton').fill('3');
    await addButton(page).dblclick();
    await start();
    await eventually(() => assert.deepEqual(linesIn(sandbox), [['3 MUG-CLAY-S']]));
  });
}

test('typing goes on where it was', async (t) => {
  const { page, start } = await openRendered(t, '<icm-search></icm-search>');
  const search = page.getByRole('combobox');
  await search.pressSequentially('ktle');
  await search.evaluate((input) => input.setSelectionRange(1, 1));
  await start();
  await page.keyboard.type('et');
  assert.equal(await search.inputValue(), 'kettle');
});

for (const [name, act] of [
  [
    'a quantity typed after it',
    (page) =>
      addButton(page)
        .click()
        .then(() => page.getByRole('spinbutton').fill('7')),
  ],
  [
    'steps that nobody counted',
    (page) =>
      plus(page)
        .click({ clickCount: 3 })
        .then(() => addButton(page).click()),
  ],
]) {
  test(`an early press with ${name} adds nothing, and says so`, async (t) => {
    const { page, start, sandbox } = await openRendered(t, BUY);
    await act(page);
    await start();
    await page.getByText('Could not add this. Please try again.').waitFor();
    assert.deepEqual(linesIn(sandbox), []);
  });
}

test('an early press in a list outlasts a new sorting', async (t) => {
  const { page, start, sandbox } = await openRendered(
    t,
    '<icm-product-list category="coffee/pantry"></icm-product-list>',
  );
  await addButton(page).click();
  await page.getByLabel('Sort by').selectOption('name-desc');
  await start();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 BEANS-250']]));
  assert.equal(await page.getByLabel('Sort by').inputValue(), 'name-desc');
});

test('a click whose press and release straddle the script’s arrival adds once', async (t) => {
  const { page, release, tookOver, sandbox } = await openRendered(t, BUY);
  await page.getByRole('button', { name: 'Add to cart' }).hover();
  await page.mouse.down();
  release();
  await page.waitForFunction(() => customElements.get('icm-add-to-cart') && customElements.get('icm-quantity'));
  await page.waitForTimeout(300);
  await page.mouse.up();
  await tookOver();
  await page.getByRole('button', { name: 'Added' }).waitFor();
  assert.deepEqual(linesIn(sandbox), [['1 A-100']]);
  assert.equal(await page.locator('button:focus').count(), 1);
});

test('a fragment put in by innerHTML shows once, with no request', async (t) => {
  const { page, sandbox } = await openSite(t, ({ script }) => `${script}<div id="slot"></div>`);
  const fragment = await renderFor(sandbox, CARDS);
  sandbox.requests.length = 0;
  await page.waitForLoadState();
  await page.evaluate((html) => (document.getElementById('slot').innerHTML = html), fragment);
  await eventually(async () => assert.equal(await page.locator('span[part=price]').count(), 3));
  assert.deepEqual([await page.locator('template').count(), catalogueCalls(sandbox)], [0, []]);
});

test('so does a page whose elements were defined before the parser reached them', async (t) => {
  const { page, sandbox } = await openSite(t, async ({ cdn, settings, sandbox }) => {
    const html = await renderFor(sandbox, CARDS);
    sandbox.requests.length = 0;
    return `<script src="${cdn}/icm-elements.all.js" ${settings}></script>${html}`;
  });
  await eventually(async () => assert.equal(await page.locator('span[part=price]').count(), 3));
  assert.deepEqual([await page.locator('template').count(), catalogueCalls(sandbox)], [0, []]);
});

for (const isFilled of [false, true]) {
  test(`the elements work inside an app’s own Lit SSR (${isFilled ? 'filled' : 'placeholders'})`, async (t) => {
    const { app } = await import('./fixtures/lit-app.js');
    const bundle = await rollup({
      input: 'e2e/fixtures/lit-app-client.js',
      treeshake: false,
      plugins: [nodeResolve({ browser: true })],
    });
    const { output } = await bundle.generate({ format: 'es', inlineDynamicImports: true });
    const { page, sandbox, problems } = await openSite(t, async ({ sandbox }) => {
      const html = `<icm-shop url="${sandbox.url}" channel="${sandbox.channel}">${collectResultSync(render(app))}</icm-shop>`;
      return isFilled ? renderFor(sandbox, html) : html;
    });
    await page.waitForLoadState();
    assert.equal(await page.getByText('$79.00').count(), isFilled ? 1 : 0);
    await page.addScriptTag({ content: output[0].code, type: 'module' });
    await page.getByRole('button', { name: 'Next product' }).click();
    await shows(page, 'span[part=price]', '$24.00');
    await page.getByRole('button', { name: /^Add to cart/ }).click();
    await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 B-200']]));
    assert.deepEqual(problems, []);
  });
}

test('a master’s link stays a link, and keeps the focus', async (t) => {
  const { page, start, problems } = await openRendered(t, '<icm-add-to-cart sku="MUG"></icm-add-to-cart>');
  const link = page.getByRole('link', { name: /^Choose options/ });
  await link.focus();
  await start();
  assert.equal(await page.getByRole('button').count(), 0);
  assert.ok(await link.evaluate((element) => element.matches(':focus')));
  assert.deepEqual(problems, []);
});
