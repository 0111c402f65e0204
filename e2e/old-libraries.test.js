// The main journey beside real libraries that change the browser's built-ins.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, linesIn, openSite, serveLibraries, shows } from './helpers.js';

const LIBRARIES = {
  'Prototype 1.7': ['prototype-js-core/prototype.js'],
  'MooTools 1.4, without its DOM part': ['mootools/lib/mootools-core-1.4.5-server.js'],
  'core-js 2': ['core-js/client/core.js'],
  'es6-shim': ['es6-shim/es6-shim.js'],
};
const BODY = `<icm-basket-button with-promo-code></icm-basket-button><icm-account></icm-account><icm-login></icm-login>
  <icm-product-price sku="BEANS-250" with-tiers></icm-product-price><icm-product-detail sku="MUG"></icm-product-detail>
  <icm-search for="list"></icm-search><icm-product-list id="list" category="coffee" page-size="2"></icm-product-list>
  <div data-icm="product-card" data-sku="A-100"></div>`;

for (const [name, paths] of Object.entries(LIBRARIES)) {
  for (const file of ['icm-elements.js', 'icm-elements.all.js']) {
    test(`${file} beside ${name}: browse, choose, add, sign in, check out`, async (t) => {
      const libraries = await serveLibraries(t);
      const tags = paths.map((path) => `<script src="${libraries}/${path}"></script>`).join('');
      const markup = ({ script }) =>
        `<script>var exports = ${name.startsWith('Moo') ? 'window' : 'undefined'}</script>${tags}${script.replace('icm-elements.js', file)}${BODY}`;
      const { page, sandbox, problems } = await openSite(t, markup);
      t.after(() => t.diagnostic(problems.join('\n')));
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
