import assert from 'node:assert/strict';
import { test } from 'node:test';
import { carryChange, categoryMenu, categoryUrl, listFacets, listProducts } from '@icm-elements/core';
import fc from 'fast-check';
import { selectionOfLink } from '../dist/catalog/facets.js';
import { filteredTarget } from '../dist/catalog/filtered-target.js';
import { openScriptedShop, openShop } from './helpers.js';

const totalOf = async (shop, source) => (await listProducts(shop, { ...source, offset: 0, amount: 1 })).total;
const OTHER_FORMS = {
  facetSelection: 'single',
  facetsKeepOthers: false,
  facetSwatches: 'image',
  facetLinksWithSpgid: true,
  facetLeftovers: true,
  notInMenu: 'False',
};

for (const switches of [{}, OTHER_FORMS]) {
  test(`an entry leads to as many products as it counts, and back (${Object.keys(switches).length} switches)`, async (t) => {
    const { shop } = await openShop(t, switches);
    for (const source of [{ category: 'home' }, { search: 'linen' }]) {
      const facets = await listFacets(shop, source);
      assert.deepEqual(
        facets.map(({ display }) => display),
        ['tree', 'swatch', 'checkbox', 'dropdown', 'text'],
      );
      for (const { id, entries } of facets) {
        const { key, count, selection, swatch } = entries.at(-1);
        assert.equal(await totalOf(shop, { ...source, selection }), count);
        const after = (await listFacets(shop, { ...source, selection })).find((each) => each.id === id).entries;
        const chosen = after.find((each) => each.key === key);
        assert.deepEqual([chosen.isSelected, chosen.selection], [true, '']);
        assert.ok(!after.some(({ label }) => label === 'Show all'));
        if (swatch?.imageUrl) assert.equal((await fetch(swatch.imageUrl)).status, 200);
      }
    }
  });

  test(`the menu leaves out what the shop hides (${Object.keys(switches).length} switches)`, async (t) => {
    const { shop } = await openShop(t, switches);
    const paths = async (query) =>
      (await categoryMenu(shop, query)).flatMap((each) => [each, ...each.children]).map(({ path }) => path);
    assert.deepEqual(await paths({ levels: 1 }), ['coffee', 'home']);
    assert.deepEqual(await paths({ root: 'coffee', levels: 2 }), ['coffee/brewing', 'coffee/pantry']);
    assert.equal(categoryUrl(shop, 'home/a b', '/c/{path}?id={id}'), '/c/home/a%20b?id=a%20b');
  });
}

test('a pinned filter outlasts any selection, and is not offered', async (t) => {
  const { shop } = await openShop(t);
  const source = { category: 'home', filter: 'Material=Oiled+oak' };
  assert.equal(await totalOf(shop, { ...source, selection: 'Material=Stoneware' }), 3);
  assert.ok(!(await listFacets(shop, source)).some(({ id }) => id === 'Material'));
});

test('a list’s category bounds its tree, and any selection', async (t) => {
  const { shop } = await openShop(t);
  const treeOf = async (source) =>
    (await listFacets(shop, source))
      .find(({ display }) => display === 'tree')
      ?.entries.map(({ label, level, selection }) => [label, level, selection]);
  assert.deepEqual(await treeOf({ category: 'home' }), [
    ['Table', 0, 'home/table?'],
    ['Kitchen', 0, 'home/kitchen?'],
    ['Living', 0, 'home/living?'],
  ]);
  assert.deepEqual(await treeOf({ category: 'home', selection: 'home/table?' }), [['Table', 0, '']]);
  assert.equal(await treeOf({ category: 'home.table' }), undefined);
  for (const selection of ['/?', 'coffee?'])
    assert.equal(await totalOf(shop, { category: 'home', selection }), 21, selection);
});

test('a swatch is a plain colour or one of ICM’s files, and an unknown type is text', async (t) => {
  const swatches = [
    ['colorcode', 'c00'],
    ['colorcode', 'red;background:url(//other.example/a)'],
    ['colorcode', 'url(https://other.example/a)'],
    ['image', 'https://other.example/a.png'],
    ['image', '//other.example/a.png'],
  ];
  const filterEntries = swatches.map(([mappedType, mappedValue]) => ({
    name: 'a',
    mappedType,
    mappedValue,
    link: { uri: 'S/-/productfilters?A=a' },
  }));
  const { shop } = await openScriptedShop(t, {
    productfilters: [200, { elements: [{ id: 'A', displayType: 'slider', filterEntries }] }],
  });
  const [{ display, entries }] = await listFacets(shop, { search: 'a' });
  assert.equal(display, 'text');
  assert.deepEqual(
    entries.flatMap(({ swatch }) => swatch ?? []),
    [{ color: '#c00' }],
  );
  assert.equal(new Set(entries.map(({ key }) => key)).size, swatches.length);
});

test('any link’s category and filters reach ICM as the link had them', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a +%&=?;#.ü😀'), maxLength: 6 }).map((each) => `x${each}`);
  fc.assert(
    fc.property(fc.array(text, { maxLength: 3 }), fc.dictionary(text, text), (ids, filters) => {
      const parent = ids.length ? ['categories', ...ids] : [];
      const resource = [...parent.map(encodeURIComponent), 'productfilters'].map((each, index) =>
        index ? each : `${each};spgid=a`,
      );
      const uri = `S/-/${resource.join('/')}?${new URLSearchParams({ ...filters, AMOUNT: '9', searchTerm: 'other' })}`;
      const source = { search: 'mug' };
      const query = Object.fromEntries(Object.entries(filters).map(([name, value]) => [name, [value]]));
      assert.deepEqual(filteredTarget({ ...source, selection: selectionOfLink(uri, source) }), {
        parent,
        query: { ...query, searchTerm: 'mug' },
      });
    }),
  );
});

test('a click on an outdated link keeps the clicks before it', () => {
  assert.equal(carryChange('', 'A=2', 'A=1&B=1', true), 'A=1_or_2&B=1');
  assert.equal(carryChange('', 'A=2', 'A=1&B=1', false), 'A=2&B=1');
  assert.equal(carryChange('A=1_or_2', 'A=1', 'A=2', true), '');
  assert.equal(carryChange('', 'home/table?', 'A=1', false), 'home/table?A=1');
});
