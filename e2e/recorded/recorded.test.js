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

const read = (resource) => JSON.parse(readFileSync(`${recorded}/${resource}.json`, 'utf8'));

test('every recorded variation can be chosen from its master, and shows its price', async (t) => {
  const markup = ({ script }) => `${script}<icm-product-detail sku-from="?sku"></icm-product-detail>`;
  const { page, url } = await openSite(t, markup, { switches: { recorded } });
  const variations = products.filter(({ mastered }) => mastered);
  assert.ok(variations.length);
  for (const variation of variations) {
    await page.goto(`${url}?sku=${variation.productMasterSKU}`);
    for (const { name, value } of variation.variableVariationAttributes)
      await page.getByLabel(name, { exact: true }).selectOption(value);
    await shows(page, 'span[part=sku]', variation.sku);
    await shows(page, 'span[part=price]', priceOf(variation));
    await shows(
      page,
      'dd[part=value]',
      ...variation.attributes.map(({ value }) => value.replace(/\s+/g, ' ').trim()).filter(Boolean),
    );
    assert.equal(await page.locator('icm-product-attachments a').count(), variation.attachments?.length ?? 0);
  }
});

test('recorded lists, bundles and suggestions show as ICM sent them', async (t) => {
  const lists = readdirSync(recorded, { recursive: true }).flatMap(
    (path) => /^categories\/(.+)\/products\.json$/.exec(path)?.[1] ?? [],
  );
  const bundle = products.find(({ productBundle }) => productBundle);
  assert.ok(lists.length && bundle);
  const markup = ({
    script,
  }) => `${script}<icm-search></icm-search><icm-product-parts sku="${bundle.sku}"></icm-product-parts>
    ${lists.map((category) => `<icm-product-list category="${category}"></icm-product-list>`).join('')}`;
  const { page } = await openSite(t, markup, { switches: { recorded } });

  await shows(
    page,
    'icm-product-parts span[part=name]',
    ...read(`products/${bundle.sku}/bundles`).elements.map(({ title }) => title),
  );
  for (const category of lists) {
    const { elements } = read(`categories/${category}/products`);
    const list = `[category="${category}"]`;
    await page.locator(list).scrollIntoViewIfNeeded();
    await shows(page, `${list} span[part=name]`, ...elements.map(({ title }) => title));
    const salePrices = elements.map(({ attributes }) => attributes.find(({ name }) => name === 'salePrice').value);
    await shows(page, `${list} span[part=price]`, ...salePrices.map(dollars));
  }
  await page.getByRole('combobox', { name: 'Search products' }).fill('ko');
  await shows(page, '[role=option]', ...read('suggest').elements.map(({ term }) => term));
});
