// The main journey beside real libraries that change the browser's built-ins.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workbook } from '../packages/elements/test/node/order-files.js';
import { eventually, linesIn, openSite, serveLibraries, shows } from './helpers.js';

const LIBRARIES = {
  'Prototype 1.7': 'prototype-js-core/prototype.js',
  'MooTools 1.4': 'mootools/lib/mootools-core-1.4.5-server.js',
  'core-js 2': 'core-js/client/core.js',
  'es6-shim': 'es6-shim/es6-shim.js',
};
// npm has MooTools without its DOM part, whose one change that reaches us is made here.
const MOOTOOLS_SET_UP = 'var exports = window; window.Event = function () { throw new Error("Not an event") }';
const BODY = `<icm-basket-button with-promo-code></icm-basket-button><icm-account></icm-account><icm-login></icm-login>
  <icm-product-price sku="BEANS-250" with-tiers></icm-product-price><icm-product-detail sku="MUG"></icm-product-detail>
  <icm-search for="list"></icm-search><icm-product-list id="list" category="coffee" page-size="2"></icm-product-list>
  <div data-icm="product-card" data-sku="A-100"></div>`;

async function openBeside(t, name, body, file = 'icm-elements.js') {
  const setUp = name.startsWith('Moo') ? MOOTOOLS_SET_UP : '';
  const library = `<script>${setUp}</script><script src="${await serveLibraries(t)}/${LIBRARIES[name]}"></script>`;
  const ours = (script) => script.replace('icm-elements.js', file).replace('defer', 'defer data-features="quickorder"');
  return openSite(t, ({ script }) => library + ours(script) + body);
}

for (const name of Object.keys(LIBRARIES)) {
  for (const file of ['icm-elements.js', 'icm-elements.all.js']) {
    test(`${file} beside ${name}: browse, choose, add, sign in, check out`, async (t) => {
      const { page, sandbox, problems } = await openBeside(t, name, BODY, file);
      await shows(page, '[data-icm] span[part=price]', '$79.00');
      await shows(page, '[part=tier-quantity]', '3–5', '6+');
      await page
        .locator('icm-product-detail')
        .getByRole('button', { name: /^Increase/ })
        .click();
      await page
        .locator('icm-product-detail')
        .getByRole('button', { name: /^Add to cart/ })
        .click();
      await shows(page, 'icm-basket-button [part=count]', '2');

      await page.getByRole('combobox', { name: 'Search products' }).fill('grinder');
      await page.keyboard.press('Enter');
      await page.locator('#list').getByRole('link', { name: 'Hand Grinder' }).waitFor();
      await page.getByLabel('Email or login').fill('private@example.com');
      await page.getByLabel('Password').fill('sandbox');
      await page.keyboard.press('Enter');
      await shows(page, '[data-icm] span[part=price]', '$71.10');

      await page.reload();
      await page.getByRole('button', { name: /^Cart/ }).click();
      await page
        .locator('dialog')
        .getByRole('button', { name: /^Increase/ })
        .click();
      await eventually(() => assert.match(linesIn(sandbox).join('|'), /^3 MUG[^|,]*$/));
      await page.getByRole('link', { name: 'Checkout' }).click();
      await page.waitForURL(/ViewCart-View/);
      assert.deepEqual(
        problems.filter((line) => !line.includes('404')),
        [],
      );
    });
  }
}

for (const name of Object.keys(LIBRARIES)) {
  test(`order files and rich text are read beside ${name}`, async (t) => {
    const body =
      '<icm-quick-order></icm-quick-order><icm-product-description sku="XSS-1" long></icm-product-description>';
    const { page, sandbox, problems } = await openBeside(t, name, body);
    for (const [file, content] of [
      ['order.csv', 'Pos;Artikel;Menge\n10;A-100;1\n20;B-200;5'],
      [
        'order.xlsx',
        workbook([
          ['SKU', 'Qty'],
          ['A-100', 1],
          ['B-200', 5],
        ]),
      ],
    ]) {
      const buffer = Buffer.from(content);
      await page.getByLabel('Choose a CSV or Excel file').setInputFiles({ name: file, mimeType: 'text/plain', buffer });
      await page.getByText('2 rows ready').waitFor();
      await page.getByRole('button', { name: 'Add to cart' }).click();
      await page.getByText('2 rows ready').waitFor({ state: 'detached' });
    }
    await eventually(() => assert.deepEqual(linesIn(sandbox), [['2 A-100', '10 B-200']]));
    await page.locator('icm-product-description .rich').waitFor();
    assert.deepEqual(
      [await page.locator('.rich script').count(), problems.filter((line) => !line.includes('404'))],
      [0, []],
    );
  });
}
