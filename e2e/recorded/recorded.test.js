// Needs a folder of answers recorded from a real ICM, named in ICM_RECORDED. The repository holds none.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { linesIn, openSite, shows } from '../helpers.js';

const recorded = process.env.ICM_RECORDED;
assert.ok(recorded, 'Set ICM_RECORDED to a folder of recorded answers.');

const products = readdirSync(`${recorded}/products`)
  .filter((name) => name.endsWith('.json'))
  .map((name) => JSON.parse(readFileSync(`${recorded}/products/${name}`, 'utf8')));

const dollars = ({ value }) => `$${value.toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ',')}`;
const priceOf = (product) =>
  product.productMaster
    ? `${dollars(product.minSalePrice)} – ${dollars(product.maxSalePrice)}`
    : dollars(product.salePrice);

test('every recorded product shows its name and price, and all but the masters can be bought', async (t) => {
  assert.ok(products.length);
  const cards = products.map(({ sku }) => `<icm-product-card sku="${sku}"></icm-product-card>`).join('');
  const { page, sandbox, problems } = await openSite(t, ({ script }) => script + cards, { switches: { recorded } });
  for (const product of products) {
    const card = `icm-product-card[sku="${product.sku}"]`;
    await page.locator(card).scrollIntoViewIfNeeded();
    await shows(page, `${card} span[part=name]`, product.productName);
    await shows(page, `${card} span[part=price]`, priceOf(product));
    if (!product.productMaster) await page.locator(card).getByRole('button').click();
    await page
      .locator(card)
      .getByText(product.productMaster ? 'Choose options' : 'added to your cart')
      .waitFor();
  }
  assert.deepEqual(linesIn(sandbox), [
    products.filter(({ productMaster }) => !productMaster).map(({ sku }) => `1 ${sku}`),
  ]);
  assert.deepEqual(
    problems.filter((line) => !line.includes('404')),
    [],
  );
});
