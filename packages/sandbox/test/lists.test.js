import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

const fieldsOf = ({ attributes }) => Object.fromEntries(attributes.map(({ name, value }) => [name, value]));

test('an offset is rounded down to a multiple of the amount that was used', async (t) => {
  const { sandbox, call } = await open(t, { products: 30, maxPageSize: 10 });
  const page = async (path) => {
    const { offset, amount, elements } = (await call(path)).body;
    return [offset, amount, elements.length, elements[0].uri.split('/').at(-1)];
  };
  assert.deepEqual(await page('categories/generated/products?offset=9&amount=4'), [8, 4, 4, 'GEN-9']);
  assert.deepEqual(await page('categories/generated/products?offset=24&amount=24'), [20, 10, 10, 'GEN-21']);
  assert.deepEqual(await page('products/MUG/variations?offset=5&amount=2'), [4, 2, 1, 'MUG-INK-L']);
  sandbox.configure({ roundOffset: false });
  assert.deepEqual(await page('categories/generated/products?offset=9&amount=4'), [9, 4, 4, 'GEN-10']);
});

test('sort options come on request, or always from an old ICM', async (t) => {
  const { sandbox, call } = await open(t);
  const unasked = (await call('products')).body;
  assert.deepEqual([unasked.sortKeys, unasked.sortableAttributes], [undefined, undefined]);
  const { sortKeys, sortableAttributes } = (await call('products?returnSortKeys=true')).body;
  assert.deepEqual(Object.keys(sortableAttributes), sortKeys);
  assert.deepEqual(sortableAttributes['name-desc'], {
    type: 'SortableAttribute',
    name: 'name-desc',
    direction: 'desc',
  });
  sandbox.configure({ sortKeysUnasked: true });
  assert.deepEqual((await call('products')).body.sortKeys, sortKeys);
});

test('lists and searches can hold variations in their master’s place', async (t) => {
  const { call } = await open(t, { listsShowVariations: true });
  for (const path of ['products?searchTerm=apron&', 'categories/home/kitchen/products?']) {
    const { elements } = (await call(`${path}attrs=sku,mastered,productMasterSKU`)).body;
    assert.deepEqual(
      elements.map(fieldsOf).filter(({ sku }) => sku.startsWith('APRON')),
      ['SKY', 'OCHRE', 'FERN'].map((color) => ({ sku: `APRON-${color}`, mastered: true, productMasterSKU: 'APRON' })),
    );
  }
});

test('a download’s link leads to the file, in either form', async (t) => {
  const { sandbox, call } = await open(t);
  for (const [attachmentLinks, form] of [
    ['root', /^\/INTERSHOP\/static\//],
    ['relative', /^Demo-Site\/-\/attachments\//],
  ]) {
    sandbox.configure({ attachmentLinks });
    const { uri } = (await call('products/A-100')).body.attachments[0].link;
    assert.match(uri, form);
    const file = await fetch(new URL(uri, `${sandbox.url}/INTERSHOP/rest/WFS/`), { headers: { accept: 'text/html' } });
    assert.match(await file.text(), /^%PDF/);
  }
});

test('suggestions are the catalogue’s words that start so, with or without accents', async (t) => {
  const { call } = await open(t);
  const { elements } = (await call('suggest?SearchTerm=leinenschu', { app: '-;loc=de_DE' })).body;
  assert.deepEqual(elements, [{ type: 'SuggestTerm', term: 'leinenschürze' }]);
});

test('a list is sorted by price, either way', async (t) => {
  const { call } = await open(t, { products: 3 });
  for (const [direction, first] of [
    ['asc', 'GEN-1'],
    ['desc', 'GEN-3'],
  ]) {
    const { elements } = (
      await call(`categories/generated/products?attrs=sku&sortKey=ProductSalePriceGross-${direction}`)
    ).body;
    assert.equal(fieldsOf(elements[0]).sku, first);
  }
});
