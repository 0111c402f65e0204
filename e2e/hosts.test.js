// What host pages do to the script and the elements.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import {
  eventually,
  linesIn,
  newVisitor,
  openSite,
  pageReads,
  serve,
  serveDist,
  serveLibraries,
  shows,
} from './helpers.js';

const PRICES = 'span[part=price]';
const BUY =
  '<icm-product sku="A-100"><icm-product-price></icm-product-price><icm-add-to-cart></icm-add-to-cart></icm-product>';
const addsIn = (sandbox) =>
  sandbox.requests.filter(({ method, resource }) => method === 'POST' && resource.endsWith('/items')).length;

test('the single file works renamed, concatenated and late, and says when it is ready', async (t) => {
  const { page, sandbox, problems } = await openSite(
    t,
    () => `${BUY}<script>addEventListener('icm-ready', () => icmElements.basket.add('B-200'))</script>`,
  );
  await page.waitForLoadState();
  const config = `var icmElementsConfig = ${JSON.stringify({ url: sandbox.url, channel: sandbox.channel })}`;
  const kit = readFileSync('dist/icm-elements.all.js', 'utf8');
  // No semicolons between the parts, as after a careless optimiser.
  const bundle = await serve(t, () => [
    [config, kit, '(function () { window.after = !this.undefinedInSloppyMode })()', kit].join('\n'),
  ]);
  await page.addScriptTag({ url: `${bundle.url}/cache/3f9a.js` });
  await page.getByRole('button').click();
  await eventually(() => assert.deepEqual(linesIn(sandbox).flat().sort(), ['1 A-100', '1 B-200']));
  assert.deepEqual([await page.evaluate(() => window.after), problems], [true, []]);
});

test('the single file shows the debugging panel only when it is asked for', async (t) => {
  const markup = ({ script }) =>
    `${script.replace('.js', '.all.js')}<icm-product-price sku="A-100"></icm-product-price>`;
  const { page, url } = await openSite(t, markup);
  await page.getByText('$79.00').waitFor();
  // The panel looks at the page twice a second.
  await page.waitForTimeout(1200);
  assert.equal(await page.getByText('ICM Elements:').count(), 0);
  await page.goto(`${url}?icm-debug`);
  await page.getByText('ICM Elements: nothing to fix').waitFor();
});

test('a second copy breaks no Trusted Types policy', async (t) => {
  const headers = {
    'content-security-policy': "require-trusted-types-for 'script'; trusted-types lit-html icm-elements",
  };
  const { page, problems } = await openSite(t, ({ script }) => script + script.replace('.js', '.all.js') + BUY, {
    headers,
  });
  await shows(page, PRICES, '$79.00');
  assert.deepEqual(problems, []);
});

test('order does not matter: properties before the upgrade, children before their parent, and "false" as text', async (t) => {
  const { page, cdn, sandbox } = await openSite(
    t,
    () => '<icm-product id="parent"><icm-product-price without-list-price="false"></icm-product-price></icm-product>',
  );
  await page.waitForLoadState();
  await page.evaluate(
    (config) => (Object.assign(window, { icmElementsConfig: config }).document.querySelector('#parent').sku = 'B-200'),
    { url: sandbox.url, channel: sandbox.channel },
  );
  await page.addScriptTag({ url: `${cdn.base}/icm-elements.js` });
  await pageReads(page, /^\$24\.00 instead of \$32\.00$/);
  await page.evaluate(async () => {
    const price = document.body.appendChild(document.createElement('icm-product-price'));
    await price.updateComplete;
    Object.assign(document.body.appendChild(document.createElement('icm-product')), { sku: 'A-100' }).append(price);
  });
  await shows(page, PRICES, '$24.00', '$79.00');
});

/** A site of several pages, with a library and our script in each head. */
async function openApp(t, library, pages) {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  const [cdn, libraries] = await Promise.all([serveDist(t), serveLibraries(t)]);
  const head = `<meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false"><script src="${libraries}/${library}"></script>
    <script defer src="${cdn.base}/icm-elements.js" data-url="${sandbox.url}" data-channel="${sandbox.channel}"></script>`;
  const site = await serve(t, (path) => [
    `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}</head><body>${pages[path]}</body></html>`,
  ]);
  const visitor = await newVisitor(t);
  await visitor.page.goto(site.url);
  return { ...visitor, sandbox };
}

const HOME = `<a href="/other">Away</a> <icm-basket-count></icm-basket-count> ${BUY}<span data-icm="product-price" data-sku="D-400"></span>
  <icm-product-list skus="C-300"><template><icm-product-price></icm-product-price></template></icm-product-list>`;
const HOME_PRICES = ['$79.00', '$36.00', '$119.00'];

test('Turbo’s visits, snapshots and morphs double nothing', async (t) => {
  const pages = {
    '/': HOME,
    '/other': '<icm-basket-count></icm-basket-count><icm-product-price sku="B-200"></icm-product-price>',
  };
  const { page, sandbox, problems } = await openApp(t, '@hotwired/turbo/dist/turbo.es2017-umd.js', pages);
  await page.getByRole('button').click();
  await shows(page, '[part=count]', '1');
  await page.evaluate(() => (window.stayed = true));
  await page.getByRole('link').click();
  await pageReads(page, /^1 ?\$24\.00/);
  await page.goBack();
  await shows(page, PRICES, ...HOME_PRICES);

  pages['/'] = HOME.replace('A-100', 'B-200');
  await page.evaluate(() =>
    new Promise(
      (resolve) => (addEventListener('turbo:morph', resolve), window.Turbo.visit('/', { action: 'replace' })),
    ).then(() => {}),
  );
  await shows(page, PRICES, '$24.00', ...HOME_PRICES.slice(1));
  await page.getByRole('button').click();
  await shows(page, '[part=count]', '2');
  assert.deepEqual(
    [await page.evaluate(() => window.stayed), addsIn(sandbox), linesIn(sandbox), problems],
    [true, 2, [['1 A-100', '1 B-200']], []],
  );
});

test('neither do htmx’s swaps and history', async (t) => {
  const pages = {
    '/': `<div hx-boost="true">${HOME}</div>`,
    '/other': '<icm-product-price sku="B-200"></icm-product-price>',
  };
  const { page, sandbox, problems } = await openApp(t, 'htmx.org/dist/htmx.min.js', pages);
  await shows(page, PRICES, ...HOME_PRICES);
  await page.evaluate(() => (window.stayed = true));
  await page.getByRole('link').click();
  await shows(page, PRICES, '$24.00');
  await page.evaluate(() => history.back());
  await shows(page, PRICES, ...HOME_PRICES);
  await page.getByRole('button').click();
  await shows(page, '[part=count]', '1');
  assert.deepEqual([await page.evaluate(() => window.stayed), addsIn(sandbox), problems], [true, 1, []]);
});

test('slick’s cloned slides work, and the drawer escapes its carousel and a Bootstrap modal', async (t) => {
  const libraries = await serveLibraries(t);
  const slide = (sku) =>
    `<div><div data-icm="product-card" data-sku="${sku}"></div><icm-basket-button></icm-basket-button></div>`;
  const markup = ({
    script,
  }) => `${['bootstrap/dist/css/bootstrap.css', 'slick-carousel/slick/slick.css'].map((path) => `<link rel="stylesheet" href="${libraries}/${path}">`).join('')}
    ${['jquery/dist/jquery.js', 'bootstrap/dist/js/bootstrap.js', 'slick-carousel/slick/slick.js'].map((path) => `<script src="${libraries}/${path}"></script>`).join('')}${script}
    <div id="slides" style="width:320px;filter:blur(0);overflow:hidden">${slide('A-100')}${slide('D-400')}</div>
    <div class="modal" tabindex="-1"><div class="modal-dialog" style="transform:scale(1)"><div class="modal-content"><icm-basket-button></icm-basket-button></div></div></div>`;
  const { page, sandbox, problems } = await openSite(t, markup);
  await shows(page, PRICES, '$79.00', '$36.00');
  await page.evaluate(() => void window.$('#slides').slick({ arrows: false }));
  await eventually(async () =>
    assert.equal(await page.locator(PRICES).count(), await page.locator('.slick-slide').count()),
  );
  await page.locator('.slick-cloned').first().locator('icm-add-to-cart > button').dispatchEvent('click');
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 D-400']]));

  for (const container of ['.slick-current', '.modal']) {
    if (container === '.modal') await page.evaluate(() => void window.$('.modal').modal());
    await page.locator(container).getByRole('button', { name: /^Cart/ }).click();
    const drawer = page.locator('dialog[open]');
    await drawer.getByRole('button', { name: /^Increase/ }).click();
    const { x, y, width, height } = await drawer.boundingBox();
    assert.deepEqual([Math.round(x + width), y, height], [1280, 0, 800]);
    await eventually(() => assert.deepEqual(linesIn(sandbox), [[container === '.modal' ? '3 D-400' : '2 D-400']]));
    await page.keyboard.press('Escape');
    await drawer.waitFor({ state: 'detached' });
  }
  assert.ok(await page.locator('.modal').isVisible(), 'Escape closes the drawer alone.');
  assert.deepEqual(problems, []);
});

test('sizes follow the text round an element, not the root font or a reset', async (t) => {
  const markup = ({
    script,
  }) => `${script}<body style="font:16px sans-serif"><icm-product-detail sku="MUG"></icm-product-detail>
    <icm-product-card sku="B-200" with-quantity></icm-product-card><icm-search></icm-search><icm-login></icm-login><icm-basket-button></icm-basket-button>`;
  const { page } = await openSite(t, markup, { visitor: { viewport: { width: 1000, height: 2000 } } });
  await page.getByText('Dishwasher safe').waitFor();
  await page.getByRole('button', { name: /^Cart/ }).click();
  await page.getByText('Your cart is empty').waitFor();
  const sizes = () =>
    page
      .locator('button, input, select, dialog, img, [part=price]')
      .evaluateAll((all) => all.map((each) => `${each.offsetWidth}x${each.offsetHeight}`));
  await eventually(async () => assert.equal(await page.locator('[part=skeleton]').count(), 0));
  const before = await sizes();
  await page.addStyleTag({
    content:
      'html { font-size: 10px } body * { box-sizing: content-box; padding: 0; border: 0 } button, input { font-size: 40px }',
  });
  assert.ok(before.length > 20);
  assert.deepEqual(await sizes(), before);
});

test('after the browser has translated the page, updates still show', async (t) => {
  const markup = ({
    script,
  }) => `${script}<icm-product sku="A-100"><icm-product-name></icm-product-name> <icm-product-price></icm-product-price>
    <icm-product-availability></icm-product-availability> <icm-add-to-cart></icm-add-to-cart></icm-product> <icm-basket-count></icm-basket-count> <icm-basket></icm-basket>`;
  const { page, problems } = await openSite(t, markup);
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await pageReads(page, /Add to cart .* 1 .*Total \$79\.00/);
  assert.deepEqual(
    await page.locator(PRICES).evaluateAll((all) => [...new Set(all.map(({ translate }) => translate))]),
    [false],
  );
  await page.evaluate(() => {
    const translate = (node) => {
      if (node instanceof Text && node.data.trim())
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
      for (const child of [node.shadowRoot ?? [], ...node.childNodes].flat()) translate(child);
    };
    translate(document.body);
    document.querySelector('icm-product').sku = 'E-500';
    return window.icmElements.basket.add('A-100');
  });
  await pageReads(page, /^Brew Scale \$58\.00 Out of stock Sold out 2 .*Total \$158\.00/);
  assert.deepEqual(problems, []);
});
