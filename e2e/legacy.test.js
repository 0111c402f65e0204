// Pages as ICM's own Responsive Starter Store builds them.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { evaluate } from '../packages/isml/test/evaluate.js';
import { assertAccessible, eventually, linesIn, newVisitor, serve, shows } from './helpers.js';
import { startDemo } from './start-demo.js';

async function openStore(t, switches) {
  const sandbox = await startSandbox(switches);
  t.after(() => sandbox.close());
  const url = `${await startDemo(t, '--url', sandbox.url, '--channel', sandbox.channel)}/legacy`;
  async function visit(options) {
    const visitor = await newVisitor(t, options);
    await visitor.page.goto(url);
    return visitor;
  }
  return { sandbox, url, visit };
}

const buyButton = (page) => page.locator('form').getByRole('button', { name: /^Add to cart/ });
const miniCartShows = (page, text) => shows(page, '[data-ajax-content]', text);

test('two shoppers get the same cached HTML, and their own baskets', async (t) => {
  const { sandbox, visit } = await openStore(t);
  const [anna, ben] = [await visit(), await visit({ viewport: { width: 320, height: 640 } })];
  await buyButton(anna.page).click();
  await miniCartShows(anna.page, 'Mini cart: 1 item, $79.00');
  await ben.page.getByRole('spinbutton').fill('2');
  await buyButton(ben.page).press('Enter');
  await miniCartShows(ben.page, 'Mini cart: 2 items, $158.00');

  const [annas, bens] = await Promise.all([anna, ben].map(async ({ page }) => (await page.reload()).text()));
  assert.ok(annas === bens && annas.includes('$79.00'));
  for (const { id } of sandbox.baskets()) assert.ok(!annas.includes(id));
  assert.doesNotMatch(annas, /apiToken/);
  await shows(anna.page, '[part=count]', '1');
  await shows(ben.page, '[part=count]', '2');
  assert.deepEqual(linesIn(sandbox), [['1 A-100'], ['2 A-100']]);
  assert.equal(await ben.page.evaluate(() => document.documentElement.scrollWidth), 320);
  await assertAccessible(ben.page);
  assert.deepEqual([...anna.problems, ...ben.problems], []);
});

test('the store’s form is never submitted, and gains no field', async (t) => {
  const { sandbox, url, visit } = await openStore(t);
  const { page } = await visit();
  // Before that, steps cannot be counted, and the add would ask to be pressed again.
  await page.waitForFunction(() => document.querySelector('form icm-add-to-cart').hasUpdated);
  await page.getByRole('button', { name: /^Increase/ }).click();
  await page.getByRole('spinbutton').press('Enter');
  await buyButton(page).press('Enter');
  await miniCartShows(page, 'Mini cart: 2 items, $158.00');
  assert.deepEqual(await page.evaluate(() => [...new FormData(document.forms[0])]), [['SKU', 'A-100']]);
  assert.deepEqual([page.url(), linesIn(sandbox)], [url, [['2 A-100']]]);
});

test('an add outlives the swap of its block, and fragments in a modal work', async (t) => {
  const { sandbox, visit } = await openStore(t);
  const { page, problems } = await visit();
  sandbox.fail({ resource: 'baskets/*/items', delay: 1000, times: 1 });
  await buyButton(page).click();
  await page.getByLabel('Product', { exact: true }).selectOption('B-200');
  await shows(page, 'form span[part=price]', '$24.00');
  await miniCartShows(page, 'Mini cart: 1 item, $79.00');

  await page.getByRole('button', { name: 'Quick view' }).first().click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Add to cart/ })
    .click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['1 A-100', '1 C-300']]));
  // Chromium itself remarks on each declarative shadow root that jQuery inserts.
  const ours = problems.filter((line) => !line.includes('shadowrootmode'));
  assert.deepEqual([await page.locator('template').count(), ours], [0, []]);
});

test('the ISML templates make a page shoppable, with the store’s own links', async (t) => {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  const dictionary = {
    webRoot: '/static',
    webUrl: '/store',
    'CurrentDomain:DisplayName': sandbox.channel,
    'ApplicationBO:UrlIdentifier': '-',
    'CurrentRequest:Locale:LocaleID': 'de_DE',
    'CurrentRequest:CurrencyCode': 'EUR',
    'ProductBO:SKU': 'Q"<&>\'',
  };
  const template =
    '<isinclude template="icm/Script"><isinclude template="icm/Modules"><isicmproductcard sku="#ProductBO:SKU#">';
  // As in a store, ICM is on the page's own origin.
  const store = await serve(t, async (path, { url, headers }) => {
    if (path.startsWith('/INTERSHOP/static')) return [''];
    if (path.startsWith('/INTERSHOP'))
      return [
        Buffer.from(await (await fetch(sandbox.url + url, { headers: { accept: headers.accept } })).arrayBuffer()),
      ];
    if (!path.startsWith('/static')) return [`<!doctype html><meta charset="utf-8">${evaluate(template, dictionary)}`];
    return [
      await readFile(path.replace('/static/js/icm-elements/', 'dist/').replace(/^\/static/, 'packages/isml/static')),
    ];
  });
  const { page, problems } = await newVisitor(t);
  await page.goto(store.url);
  await page.getByText(/\d,\d\d\s€/).waitFor();
  assert.equal(await page.getByRole('link').getAttribute('href'), "/store/ViewProduct-Start?SKU=Q%22%3C%26%3E'");
  assert.deepEqual(problems, []);
});
