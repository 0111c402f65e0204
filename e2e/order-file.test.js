// Quick order's files, with the built script.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { Renderer } from '@icm-elements/server';
import { workbook } from '../packages/elements/test/node/order-files.js';
import { assertAccessible, eventually, linesIn, openSite } from './helpers.js';

const MARKUP = '<main><h1>Order</h1><icm-quick-order></icm-quick-order></main>';
const ORDER = [
  ['SKU', 'Qty'],
  ['A-100', 2],
  ['B-200', 10],
];

const withFeature = (script) => script.replace('defer', 'async data-features="quickorder"');
const open = (t, options) => openSite(t, ({ script }) => withFeature(script) + MARKUP, options);
const fileOf = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
const choose = (page, name, content) =>
  page.getByLabel('Choose a CSV or Excel file').setInputFiles(fileOf(name, content));

async function addsTheOrder({ page, sandbox }) {
  await page.getByText('2 rows ready').waitFor();
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await eventually(() => assert.deepEqual(linesIn(sandbox), [['2 A-100', '10 B-200']]));
}

test('the workbook reader loads only for a workbook, and needs no worker', async (t) => {
  const site = await open(t, { headers: { 'content-security-policy': "worker-src 'none'" } });
  const { page, cdn, problems } = site;
  const hasReader = async () => {
    const files = await Promise.all(cdn.paths.map((path) => readFile(path.replace('/kit/v1', 'dist'), 'utf8')));
    return files.some((code) => code.includes('read-excel-file'));
  };
  await choose(page, 'order.csv', 'D-400;1');
  await page.getByRole('button', { name: 'Discard this list' }).click();
  assert.equal(await hasReader(), false);
  await choose(page, 'order.xlsx', workbook({ rows: ORDER, extra: ' '.repeat(2_000_000) }));
  await addsTheOrder(site);
  // The 404 is ICM's word that there is no basket yet.
  assert.deepEqual([await hasReader(), problems.filter((line) => !line.includes('404'))], [true, []]);
});

test('a workbook reader that did not arrive is named, and loads at the next try', async (t) => {
  const site = await open(t);
  const { page } = site;
  await choose(page, 'order.csv', 'D-400;1');
  await page.getByText('1 row ready').waitFor();
  await page.getByRole('button', { name: 'Discard this list' }).click();
  await page.route('**/chunks/*', (route) => route.abort());
  await choose(page, 'order.xlsx', workbook(ORDER));
  await page.getByText('Workbooks cannot be opened just now').waitFor();
  await page.unroute('**/chunks/*');
  await choose(page, 'order.xlsx', workbook(ORDER));
  await addsTheOrder(site);
});

test('sheet and columns are chosen by keyboard, on a narrow screen', async (t) => {
  const site = await open(t, { visitor: { viewport: { width: 320, height: 640 } } });
  const { page } = site;
  const rows = [
    ['SKU', 'Description', 'Qty', 'Reorder Qty'],
    ['A-100', 'Gooseneck kettle, steel', 57, 2],
    ['B-200', 'Mill', 31, 10],
  ];
  await choose(page, 'stock.xlsx', workbook({ name: 'February', rows: [['C-300', 1]] }, { name: 'March', rows }));
  await page.getByText('More than one sheet').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type('M');
  await page.getByText('It is not clear which column holds the quantity').waitFor();
  await assertAccessible(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  for (const key of ['Tab', 'Tab', 'R', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await addsTheOrder(site);
});

async function openRendered(t) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  t.after(release);
  const render = async ({ script, sandbox: { url, channel } }) =>
    (await new Renderer({ url, channel, features: ['quickorder'], deadline: 20_000 }).render(MARKUP)).html +
    withFeature(script);
  return { ...(await openSite(t, render, { cdn: { hold: () => released } })), release };
}

test('a file that was chosen before the script ran is read', async (t) => {
  const site = await openRendered(t);
  await choose(site.page, 'order.xlsx', workbook(ORDER));
  site.release();
  await addsTheOrder(site);
});

test('so is one whose dialog was open while the script took over', async (t) => {
  const site = await openRendered(t);
  const { page } = site;
  const field = await page.getByLabel('Choose a CSV or Excel file').elementHandle();
  site.release();
  await page.waitForFunction((old) => !old.isConnected, field);
  await field.evaluate((old) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['A-100;2\nB-200;10'], 'order.csv'));
    Object.assign(old, { files: transfer.files }).dispatchEvent(new Event('change'));
  });
  await addsTheOrder(site);
});
