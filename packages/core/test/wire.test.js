import assert from 'node:assert/strict';
import { test } from 'node:test';
import { encodeApiToken, findApiToken } from '@icm-elements/core';
import fc from 'fast-check';
import { parseBasket } from '../dist/basket/basket.js';
import { parsePrices } from '../dist/catalog/price.js';
import { skuOfLink } from '../dist/catalog/product-link.js';
import { parseProduct } from '../dist/catalog/product.js';
import { parseConfiguration } from '../dist/configuration.js';
import { openScriptedShop, usd } from './helpers.js';

const entry = (value, minQuantity = 1) => ({
  gross: usd(value),
  net: usd(value / 2),
  minQuantity: { value: minQuantity },
});
const price = (prices, type = 'simple') => parsePrices({ sku: 'A', prices }, 'gross', type);
const product = (fields) => parseProduct({ sku: 'A', ...fields }, 'https://icm.example');

test('the unit price is the entry for one, wherever it stands, and tiers ascend', () => {
  const entries = [entry(10), entry(9, 5), entry(8, 20), entry(7, 100)];
  fc.assert(
    fc.property(fc.shuffledSubarray(entries, { minLength: 4 }), (SalePrice) => {
      const { amount, tiers } = price({ SalePrice });
      assert.deepEqual(amount, usd(10));
      assert.deepEqual(
        tiers.map(({ minQuantity }) => minQuantity),
        [5, 20, 100],
      );
    }),
  );
});

test('a list price is kept only where it is higher', () => {
  fc.assert(
    fc.property(fc.nat(500), fc.nat(500), (sale, list) => {
      const parsed = price({ SalePrice: [entry(sale)], ListPrice: [entry(list)] });
      assert.deepEqual([parsed.amount, parsed.list], [usd(sale), list > sale ? usd(list) : undefined]);
    }),
  );
});

test('a missing sale price falls back to its list twin, but never to a tier or the other tax mode', () => {
  assert.deepEqual(price({ ListPrice: [entry(12)], SalePrice: [entry(9, 5)] }).amount, usd(12));
  assert.deepEqual(price({ MinListPrice: [entry(5)], MaxSalePrice: [entry(8)] }, 'master').amount, usd(5));
  assert.equal(price({ SalePrice: [entry(9, 5)] }), undefined);
  assert.equal(price({ SalePrice: [{ net: usd(9) }], ListPrice: [entry(12)] }), undefined);
  assert.equal(price({ SalePrice: [{ gross: { value: null, currency: 'USD' } }] }), undefined);
});

test('where price keys fit a master and a set, the product decides', async (t) => {
  const prices = { MinSalePrice: [entry(5)], MaxSalePrice: [entry(8)], SummedUpSalePrice: [entry(13)] };
  const { shop } = await openScriptedShop(t, {
    productprices: [
      200,
      {
        data: [
          { sku: 'M', prices },
          { sku: 'S', prices },
        ],
      },
    ],
    'products/M': [200, { sku: 'M', productMaster: true }],
    'products/S': [200, { sku: 'S', retailSet: true }],
  });
  const [master, set] = await Promise.all([shop.catalog.price('M'), shop.catalog.price('S')]);
  assert.deepEqual([master.max, set.max], [usd(8), usd(13)]);
});

test('a product’s own price: N/A is none, and a master’s is its range', () => {
  assert.equal(product({ salePrice: { value: 0, currency: 'N/A' } }).ownPrice, undefined);
  assert.deepEqual(product({ salePrice: { value: 0, currency: 'N/A' }, listPrice: usd(4) }).ownPrice.amount, usd(4));
  const { ownPrice } = product({ productMaster: true, salePrice: usd(7), minSalePrice: usd(5), maxListPrice: usd(9) });
  assert.deepEqual([ownPrice.amount, ownPrice.max], [usd(5), usd(9)]);
});

test('product types: the first match wins, and a bundle’s member is no bundle', () => {
  const types = [
    { productMaster: true, mastered: true },
    { mastered: 'true', productBundle: true },
    { productTypes: ['BUNDLE'], retailSet: true },
    { retailSet: true },
    { productTypes: ['BUNDLED_PRODUCT'], productMaster: 'false' },
  ].map((fields) => product(fields).type);
  assert.deepEqual(types, ['master', 'variation', 'bundle', 'retailSet', 'simple']);
});

test('stock ignores the count, and a maximum of 0 is none', () => {
  const { ownStock, maxOrderQuantity } = product({
    availability: true,
    inStock: true,
    availableStock: 0,
    maxOrderQuantity: 0,
  });
  assert.deepEqual([ownStock.inStock, maxOrderQuantity], [true, undefined]);
  assert.equal(product({ availability: false, inStock: true }).ownStock.inStock, false);
});

test('images: the primary view first, and only rooted paths get ICM’s origin', () => {
  const { images } = product({
    images: [
      { viewID: 'back', effectiveUrl: 'https://cdn.example/b.jpg' },
      { viewID: 'front', effectiveUrl: '/f.jpg', primaryImage: true },
      { viewID: 'front', effectiveUrl: 'assets/f.png' },
    ],
  });
  const urls = images.map(({ files }) => files.map(({ url }) => url));
  assert.deepEqual(urls, [['https://icm.example/f.jpg', 'assets/f.png'], ['https://cdn.example/b.jpg']]);
});

test('a link’s SKU is read from its URI', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (sku) => {
      assert.equal(skuOfLink({ uri: `S/-;loc=de_DE/products;spgid=x/${encodeURIComponent(sku)}?a=b` }), sku);
    }),
  );
});

test('gross or net follows the default customer type, never priceType', () => {
  const taxMode = (pricing) => parseConfiguration({ pricing }, {}).taxModes.anonymous;
  assert.equal(taxMode({ priceType: 'net' }), 'gross');
  assert.equal(taxMode({ privateCustomerPriceDisplayType: 'net' }), 'net');
  assert.equal(taxMode({ defaultCustomerTypeForPriceDisplay: 'SMB', privateCustomerPriceDisplayType: 'gross' }), 'net');
  assert.equal(taxMode({ defaultCustomerTypeForPriceDisplay: 'SMB', smbCustomerPriceDisplayType: 'gross' }), 'gross');
});

test('basket lines are sorted, hidden gifts dropped, and uncalculated figures ignored', () => {
  const line = (product, position, more) => ({
    product,
    position,
    quantity: { value: 2 },
    pricing: { price: entry(4), total: entry(9) },
    ...more,
  });
  const wire = (calculated) => ({
    data: { id: 'b', calculated, totals: { grandTotal: entry(8) } },
    included: { lineItems: { x: line('B', '10'), y: line('A', 2), z: line('GIFT', 3, { hiddenGift: true }) } },
  });
  const basket = parseBasket(wire(true), 'net');
  assert.deepEqual(
    basket.lines.map(({ sku, price }) => [sku, price.value]),
    [
      ['A', 2],
      ['B', 2],
    ],
  );
  assert.deepEqual([basket.count, basket.totals.total, basket.totals.payable], [4, usd(4), usd(8)]);
  const stale = parseBasket(wire(false), 'net');
  assert.deepEqual([stale.totals, stale.lines[0].price], [undefined, undefined]);
});

test('any token survives the cookie, plain or quoted', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (apiToken) => {
      const token = { apiToken, type: 'user', isAnonymous: true };
      const value = encodeApiToken(token);
      assert.doesNotMatch(value, /[;,\s"]/);
      for (const form of [value, `"${value}"`, encodeURIComponent(JSON.stringify(JSON.stringify(token)))]) {
        assert.deepEqual(findApiToken(`xapiToken=1; apiToken=${form}; apiToken=2`, 'apiToken'), token);
      }
    }),
  );
});

test('a cookie that cannot be read counts as none', () => {
  for (const value of ['', '%', 'null', '{}', '{"apiToken":1}', encodeApiToken({ apiToken: 'a\nb' })]) {
    assert.equal(findApiToken(`apiToken=${value}`, 'apiToken'), undefined);
  }
});
