import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  BasketStore,
  DISPLAY_PROPERTIES,
  nearestVariation,
  orderItems,
  ProductContext,
  ProductGroup,
  summedPrice,
  variationGroups,
} from '@icm-elements/core';
import fc from 'fast-check';
import { parseVariations } from '../dist/catalog/variations.js';
import { openScriptedShop, openShop } from './helpers.js';

async function loaded(shop, sku, options) {
  const context = new ProductContext(shop, sku, options);
  await Promise.allSettled(['details', 'price', 'stock'].map((field) => context.load(field)));
  return context;
}

test('the 18 display properties follow the product’s type, stock and price', async (t) => {
  const { shop } = await openShop(t);
  const offFor = async (sku) => {
    const properties = (await loaded(shop, sku)).displayProperties;
    return DISPLAY_PROPERTIES.filter((name) => !properties[name])
      .sort()
      .join(' ');
  };
  assert.equal(DISPLAY_PROPERTIES.length, 18);
  assert.equal(await offFor('A-100'), 'bundleParts readOnly retailSetParts variations');
  assert.equal(await offFor('MUG-SAGE-S'), 'bundleParts readOnly retailSetParts');
  assert.equal(await offFor('KIT-POUR'), 'readOnly retailSetParts variations');
  assert.equal(await offFor('NO-PRICE'), 'addToBasket bundleParts readOnly retailSetParts variations');
  assert.equal(
    await offFor('SET-BREW'),
    'addToNotification bundleParts inventory quantity readOnly shipment variations',
  );
  assert.equal(
    await offFor('E-500'),
    'addToBasket addToOrderTemplate addToQuote bundleParts quantity readOnly retailSetParts shipment variations',
  );
  assert.equal(
    await offFor('MUG'),
    'addToBasket addToCompare addToNotification addToOrderTemplate addToQuote addToWishlist bundleParts inventory quantity readOnly retailSetParts shipment variations',
  );
});

test('the quantity starts at the minimum, under the shop’s maximum, and may be 0 on request', async (t) => {
  const { shop } = await openScriptedShop(t, {
    configurations: [200, { data: { basket: { maxItemQuantity: '40' } } }],
    'products/A': [200, { sku: 'A', minOrderQuantity: 3, maxOrderQuantity: 0, stepOrderQuantity: 2 }],
  });
  const context = await loaded(shop, 'A');
  assert.deepEqual(
    [context.quantity, context.quantityRules, context.quantityError],
    [3, { min: 3, max: 40, step: 2 }, 'off-step'],
  );
  Object.assign(context, { allowZero: true, quantity: 0 });
  assert.equal(context.quantityError, undefined);
  assert.equal((await loaded(shop, 'GONE', { quantity: NaN })).quantityError, undefined);
});

test('a parent mirrors any set of children, and its sum is what ICM charges', async (t) => {
  const { shop } = await openShop(t);
  const child = fc.record({
    sku: fc.constantFrom('A-100', 'B-200', 'C-300', 'CUP-ESP', 'BEANS-250', 'BEANS-LOOSE', 'D-400', 'E-500'),
    quantity: fc.constantFrom(0, 0.75, 1, 2, 2, 2, 6),
    allowZero: fc.boolean(),
    leaves: fc.boolean(),
  });
  const isValid = ({ sku, quantity, allowZero }) =>
    quantity === 0
      ? allowZero
      : ({ 'C-300': [1, 2], 'CUP-ESP': [2, 6], 'BEANS-LOOSE': [0.75, 1, 2, 6], 'E-500': [] }[sku]?.includes(quantity) ??
        quantity >= 1);

  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(child, { selector: ({ sku }) => sku, maxLength: 5 }), async (specs) => {
      const group = new ProductGroup();
      const parent = new ProductContext(shop, '', { group });
      for (const { sku, quantity, allowZero, leaves } of specs) {
        const withdraw = group.add(Object.assign(await loaded(shop, sku, { quantity }), { allowZero }));
        if (leaves) withdraw();
      }
      const staying = specs.filter(({ leaves }) => !leaves);
      const sound = staying.filter(isValid);
      const items = await orderItems(parent);
      const expected = sound.length === staying.length ? sound.filter(({ quantity }) => quantity) : [];
      assert.deepEqual(
        items.map(({ sku, quantity }) => [sku, quantity]),
        expected.map(({ sku, quantity }) => [sku, quantity]),
      );
      if (!staying.length) return;
      assert.equal(
        parent.quantity,
        sound.reduce((sum, { quantity }) => sum + quantity, 0),
      );
      assert.equal(parent.hasProductError || Boolean(parent.quantityError), sound.length < staying.length);
      if (!items.length) return;
      const store = new BasketStore(shop);
      await store.add(items);
      assert.deepEqual(summedPrice(parent).price.amount, store.basket.totals.items);
    }),
  );
});

const AXES = ['a', 'b', 'c'];
const link = (values, index) => ({
  uri: `S/-/products/V${index}`,
  // Every other link sends its numbers as strings.
  variableVariationAttributeValues: values.map((value, axis) => ({
    variationAttributeId: AXES[axis],
    value: index % 2 ? String(value) : value,
  })),
});
const combinations = fc.uniqueArray(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)), { minLength: 1, selector: String });

test('choosing a value gives the first of the variations that change least', () => {
  fc.assert(
    fc.property(combinations, fc.nat(), fc.nat(2), fc.nat(3), (rows, pick, axis, value) => {
      const from = pick % rows.length;
      const changes = (row) => row.filter((each, index) => index !== axis && each !== rows[from][index]).length;
      const [best] = rows.filter((row) => row[axis] === value).sort((a, b) => changes(a) - changes(b));
      const family = parseVariations('M', {}, rows.map(link), '');
      assert.equal(nearestVariation(family, `V${from}`, AXES[axis], value), `V${best ? rows.indexOf(best) : from}`);
    }),
  );
});

test('a value is an alternative exactly when its combination with the others does not exist', () => {
  fc.assert(
    fc.property(combinations, fc.nat(), (rows, pick) => {
      const from = pick % rows.length;
      variationGroups(parseVariations('M', {}, rows.map(link), ''), `V${from}`).forEach(({ options }, axis) => {
        assert.deepEqual(
          options.filter(({ isSelected }) => isSelected).map(({ key }) => key),
          [String(rows[from][axis])],
        );
        for (const { key, isAlternative } of options) {
          assert.equal(isAlternative, !rows.some((row) => String(row) === String(rows[from].with(axis, key))));
        }
      });
    }),
  );
});

test('variation values keep the master’s order, and may be measures or carry unsafe metadata', () => {
  const value = (amount, colorCode) => ({ value: { value: { value: amount, unit: 'GB' } }, metadata: { colorCode } });
  const master = {
    variationAttributeValuesExtended: [
      { variationAttributeId: 'disk', attributeType: 'colorCode', values: [value(512, 'url(x)'), value(64, 'C00')] },
    ],
  };
  const links = [
    {
      uri: 'S/-/products/V',
      variableVariationAttributeValues: [{ variationAttributeId: 'disk', value: { value: '64', unit: 'GB' } }],
    },
  ];
  const [{ options }] = variationGroups(parseVariations('M', master, links, ''), 'V');
  assert.deepEqual(
    options.map(({ label, color, isSelected }) => [label, color, isSelected]),
    [
      ['512 GB', undefined, false],
      ['64 GB', '#C00', true],
    ],
  );
});
