// A category page that the server has rendered for its address, before and after the script.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { Renderer } from '@icm-elements/server';
import { assertAccessible, newVisitor, pageReads, serve, serveDist } from './helpers.js';

const PAGE = `<main><h1>Shop</h1><icm-category-nav for="p"></icm-category-nav>
  <icm-product-filters for="p" without-categories></icm-product-filters>
  <icm-product-list id="p" category="home" page-size="1" with-url></icm-product-list></main>`;

/** The script waits for `start`. */
async function open(t, query, visitor) {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  let release;
  const released = new Promise((resolve) => (release = resolve));
  t.after(() => release());
  const cdn = await serveDist(t, { hold: (path) => path.endsWith('.js') && released });
  const { url, channel } = sandbox;
  const renderer = new Renderer({ url, channel, deadline: 20_000 });
  const site = await serve(t, async (_, request) => {
    const { html } = await renderer.render(PAGE, { pageUrl: site.url + request.url });
    sandbox.requests.length = 0;
    return [
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>${html}
      <script async src="${cdn.base}/icm-elements.js" data-url="${url}" data-channel="${channel}"></script>`,
    ];
  });
  const { page, problems } = await newVisitor(t, visitor);
  await page.goto(`${site.url}/shop${query}`, { waitUntil: 'domcontentloaded' });
  async function start() {
    release();
    await page.waitForFunction(() =>
      [...document.querySelectorAll('main > :not(h1)')].every((each) => each.hasUpdated),
    );
  }
  return { page, problems, sandbox, start, query: () => new URL(page.url()).search };
}

const KITCHEN = '?ref=mail&p.category=home/kitchen';
const OAK = `${KITCHEN}&p.filter.Material=Oiled+oak`;

test('without JavaScript, links lead to each category and page', async (t) => {
  const { page, query } = await open(t, '?ref=mail', { javaScriptEnabled: false });
  await page.getByRole('link', { name: 'Kitchen' }).click();
  await page.waitForURL(/kitchen/);
  await page.getByRole('link', { name: 'Next' }).click();
  await page.getByRole('link', { name: 'Previous' }).waitFor();
  assert.equal(query(), `${KITCHEN}&p.page=2`);
  assert.ok(await page.locator('[part=pager]').getByText('Page 2 of').isVisible());
});

test('the script takes over what the address asks for with no request or shift, and pages in place', async (t) => {
  const { page, start, sandbox, problems, query } = await open(t, `${OAK}&p.page=2`);
  await assertAccessible(page);
  const pager = () => page.locator('[part=pager] .button').last().boundingBox();
  const before = [await pager(), await page.evaluate(() => history.length)];
  await start();
  await pageReads(page, /Oiled oak Clear all .* 3 products Page 2 of 3/);
  assert.deepEqual([await pager(), await page.evaluate(() => history.length)], before);
  assert.deepEqual([query(), sandbox.requests], [`${OAK}&p.page=2`, []]);

  await page.getByRole('button', { name: 'Next' }).click();
  await pageReads(page, /3 products Page 3 of 3/);
  assert.deepEqual([query(), problems], [`${OAK}&p.page=3`, []]);
});

test('a filter that is chosen before the script takes effect once, and Back undoes it', async (t) => {
  const { page, start, problems, query } = await open(t, `${KITCHEN}&p.page=2`);
  await page.getByLabel('Oiled oak').check();
  await start();
  await pageReads(page, /Oiled oak Clear all .* 3 products Page 1 of 3/);
  assert.equal(query(), OAK);
  await page.goBack();
  await pageReads(page, /products Page 2 of/);
  assert.deepEqual(
    [query(), await page.getByLabel('Oiled oak').isChecked(), problems],
    [`${KITCHEN}&p.page=2`, false, []],
  );
});

test('Back and Forward go through the shopper’s choices', async (t) => {
  const { page, start, query } = await open(t, KITCHEN);
  await start();
  await page.getByLabel('Oiled oak').check();
  await pageReads(page, /3 products.*Page 1 of 3/);
  await page.getByRole('button', { name: 'Next' }).click();
  await pageReads(page, /Page 2 of 3/);
  await page.evaluate(() => history.go(-2));
  await page.getByRole('checkbox', { name: 'Oiled oak', checked: false }).waitFor();
  assert.equal(query(), KITCHEN);
  await page.evaluate(() => history.forward());
  await pageReads(page, /3 products.*Page 1 of 3/);
  assert.equal(query(), OAK);
});
