// Code that does not arrive: a network that comes and goes, and a release that has replaced the files.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { Renderer } from '@icm-elements/server';
import { bundleApp } from './app-bundle.js';
import { eventually, linesIn, newVisitor, serve, shows } from './helpers.js';

const BUY = '<icm-add-to-cart sku="A-100"></icm-add-to-cart><icm-basket-count></icm-basket-count>';
const RELOAD = 'Please reload it.';

/**
 * `state.chunks` is what becomes of a request for one: `served`, `cut` off by the network, `gone`, or answered with the
 * site's own `page`. Scripts on the page's origin load by `import()`, and those elsewhere by a script element.
 */
async function openPage(t, body, { origin = 'own', chunks = 'served', attributes = '', files, cookie } = {}) {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  const state = { chunks };
  const answer = async (path, request) => {
    const isEntry = /\/(icm-elements|app)\.js$/.test(path);
    if (path === '/' || (!isEntry && state.chunks === 'page')) return [markup, { 'content-type': 'text/html' }];
    if (!isEntry && state.chunks === 'cut') request.socket.destroy();
    if (!isEntry && state.chunks !== 'served') return undefined;
    return [files?.get(path.slice(1)) ?? (await readFile(`dist${path}`))];
  };
  const site = await serve(t, answer);
  const { url } = origin === 'own' ? site : await serve(t, answer);
  const script = files
    ? `<script>icmElementsConfig = { url: '${sandbox.url}', channel: 'Demo-Site' }</script><script type="module" src="/app.js"></script>`
    : `<script defer src="${url}/icm-elements.js" data-url="${sandbox.url}" data-channel="Demo-Site" ${attributes}></script>`;
  const markup = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A page</title>${script}<h1>Shop</h1>${body.call ? await body(sandbox) : body}`;
  const visitor = await newVisitor(t);
  if (cookie) {
    const value = encodeURIComponent(JSON.stringify({ apiToken: sandbox.tokenFor(cookie), type: 'user' }));
    await visitor.context.addCookies([{ name: 'apiToken', value, url: site.url }]);
  }
  await visitor.page.goto(site.url);
  const told = () => visitor.problems.filter((line) => /^(\[icm-elements|Uncaught)/.test(line));
  const hasFailed = () => eventually(() => assert.match(told().join(), /Could not load .* code from http/));
  return { ...visitor, sandbox, state, told, hasFailed };
}

const add = (page) => page.getByRole('button', { name: /^Add to cart/ }).click();
const returnOnline = async (context) => (await context.setOffline(true), context.setOffline(false));

for (const origin of ['own', 'other']) {
  test(`after a failure, the next press adds once (${origin} origin)`, async (t) => {
    const { page, state, sandbox, told } = await openPage(t, BUY, { origin, chunks: 'cut' });
    await add(page);
    await page.getByText('Could not add this. Please try again.').waitFor();
    state.chunks = 'served';
    await add(page);
    await shows(page, '[part=count]', '1');
    assert.deepEqual(linesIn(sandbox), [['1 A-100']]);
    assert.doesNotMatch(told().join(), /Uncaught/);
  });

  test(`when the files are gone, the button and the drawer ask for a reload (${origin} origin)`, async (t) => {
    const { page, state, sandbox, told } = await openPage(t, `${BUY}<icm-basket-button></icm-basket-button>`, {
      origin,
    });
    await page.getByRole('button', { name: 'Cart 0' }).waitFor();
    state.chunks = 'gone';
    await add(page);
    await page.locator('icm-add-to-cart').getByText(RELOAD).waitFor();
    await page.getByRole('button', { name: 'Cart 0' }).click();
    await page.getByRole('dialog').getByText(RELOAD).waitFor();
    assert.deepEqual(sandbox.baskets(), []);
    assert.doesNotMatch(told().join(), /Uncaught/);
  });
}

for (const [when, recover] of [
  ['the network returns', ({ context }) => returnOnline(context)],
  ['the shopper next acts', ({ page }) => page.getByRole('heading').first().click()],
]) {
  test(`elements, texts and a customer's session that failed to load come when ${when}`, async (t) => {
    const body = `<icm-product-card sku="A-100"></icm-product-card><icm-basket-count></icm-basket-count>
      <div data-icm="product-description" data-sku="A-100" data-long></div><icm-product-price sku="D-400"></icm-product-price>`;
    const options = {
      chunks: 'cut',
      attributes: 'data-locale="de_DE" data-features="rating"',
      cookie: 'business@example.com',
    };
    const site = await openPage(t, body, options);
    const { page, state, hasFailed, told } = site;
    await hasFailed();
    await page.getByText('Price unavailable').waitFor();
    await page.waitForLoadState('networkidle');
    assert.equal(await page.getByText(RELOAD).count(), 0);
    state.chunks = 'served';
    await recover(site);
    await page.getByRole('button', { name: 'In den Warenkorb: Schwanenhalskessel' }).waitFor();
    await shows(page, 'icm-product-card span[part=price], [part=count]', '58,38 $', '0');
    await shows(page, 'strong', 'so ruhig wie der erste');
    await page.locator('[part=stars]').waitFor();
    assert.doesNotMatch(told().join(), /Uncaught/);
  });
}

for (const chunks of ['gone', 'page']) {
  test(`one of the elements whose files are ${chunks === 'gone' ? chunks : 'answered with a page'} asks for a reload, until they come after all`, async (t) => {
    const body = '<icm-product-name sku="A-100"></icm-product-name><icm-product-sku sku="A-100"></icm-product-sku>';
    const { page, state, told } = await openPage(t, body, { chunks });
    await page.getByText(RELOAD).waitFor();
    await page.waitForLoadState('networkidle');
    assert.deepEqual([await page.getByText(RELOAD).count(), told().length], [1, 1]);
    state.chunks = 'served';
    await page.getByRole('heading').click();
    await shows(page, 'span[part=name], [part=sku]', 'Gooseneck Kettle', 'A-100');
    assert.equal(await page.getByText(RELOAD).count(), 0);
  });
}

for (const body of [
  '<div data-icm="product-name" data-sku="A-100"></div>',
  '<nav hidden><icm-account></icm-account></nav><icm-product-name sku="A-100"></icm-product-name>',
]) {
  test(`the request for a reload can be seen in ${body}`, async (t) => {
    const { page, state } = await openPage(t, body, { chunks: 'gone' });
    await page.getByText(RELOAD).waitFor();
    state.chunks = 'served';
    await page.getByRole('heading').click();
    await shows(page, 'span[part=name]', 'Gooseneck Kettle');
    assert.equal(await page.getByText(RELOAD).count(), 0);
  });
}

for (const chunks of ['gone', 'cut']) {
  test(`a press on a server-rendered card whose code is ${chunks} gets an answer, and does not act later`, async (t) => {
    const render = async ({ url, channel }) =>
      (await new Renderer({ url, channel }).render('<icm-product-card sku="A-100"></icm-product-card>')).html;
    const { page, state, sandbox, hasFailed } = await openPage(t, render, { chunks });
    await hasFailed();
    await add(page);
    await page.getByText(RELOAD).waitFor();
    await page.waitForLoadState('networkidle');
    state.chunks = 'served';
    await eventually(async () => {
      await page.getByRole('heading', { name: 'Shop' }).click();
      assert.equal(await page.getByText(RELOAD).count(), 0);
    });
    await add(page);
    await page.getByRole('button', { name: /^Added/ }).waitFor();
    assert.deepEqual(linesIn(sandbox), [['1 A-100']]);
  });
}

test('a rare element whose index is gone asks for a reload, until that comes after all', async (t) => {
  const { page, state } = await openPage(t, '<icm-login></icm-login>', { chunks: 'gone' });
  await page.getByText(RELOAD).waitFor();
  state.chunks = 'served';
  await page.getByRole('heading', { name: 'Shop' }).click();
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
  assert.equal(await page.getByText(RELOAD).count(), 0);
});

test('an identity provider whose code failed to load starts later', async (t) => {
  const options = { chunks: 'cut', attributes: 'data-identity-provider="oidc"' };
  const { page, context, state, hasFailed } = await openPage(t, '<icm-login></icm-login>', options);
  await hasFailed();
  await page.waitForLoadState('networkidle');
  state.chunks = 'served';
  await returnOnline(context);
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
});

test('an app’s bundle asks for a reload when its own chunks are gone', async (t) => {
  const files = await bundleApp(`import 'icm-elements/define/add-to-cart';`);
  const { page, state } = await openPage(t, BUY, { files });
  await page.locator('button:enabled').waitFor();
  state.chunks = 'gone';
  await add(page);
  await page.getByText(RELOAD).waitFor();
});
