import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { splitByUrlLength } from '../dist/catalog/sku-batcher.js';
import { AWKWARD_SKUS, failureOf, generated, openScriptedShop, openShop, usd } from './helpers.js';

const skusOf = (request) => new URLSearchParams(request.url.split('?')[1]).getAll('sku');
const amounts = (shop, skus) =>
  Promise.all(
    skus.map((sku) =>
      shop.catalog.price(sku).then(
        (price) => price?.amount.value,
        (error) => error.code,
      ),
    ),
  );

test('prices and stock of one tick take a request each, and no SKU is asked for twice', async (t) => {
  const { shop, sandbox, calls } = await openShop(t, { shuffle: true });
  const skus = ['A-100', 'B-200', 'A-100', 'E-500'];
  const [prices, stock] = await Promise.all([
    amounts(shop, skus),
    Promise.all(skus.map((sku) => shop.catalog.stock(sku))),
  ]);
  await amounts(shop, skus);
  assert.deepEqual(prices, [79, 24, 79, 58]);
  assert.deepEqual(
    stock.map(({ inStock }) => inStock),
    [true, true, true, false],
  );
  assert.deepEqual(calls('productprices').map(skusOf), [['A-100', 'B-200', 'E-500']]);
  assert.equal(sandbox.requests.length, 3);
});

test('the first prices do not wait for the configuration to be requested', async (t) => {
  const { shop, sandbox, calls } = await openShop(t);
  sandbox.fail({ resource: 'configurations', mode: 'hang' });
  const price = shop.catalog.price('A-100');
  while (!calls('productprices').length) await new Promise(setImmediate);
  assert.equal(price.status, 'loading');
});

test('long batches are split by URL length', async (t) => {
  const { shop, calls } = await openShop(t, { products: 600, maxUrlLength: 2000 });
  assert.ok((await amounts(shop, generated(600))).every((value) => value > 0));
  assert.deepEqual(
    calls('productprices').map(({ status }) => status),
    [200, 200, 200, 200],
  );
});

test('splitting keeps every SKU once, in order and within the room', () => {
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'grapheme' })), fc.integer({ min: 1, max: 300 }), (skus, room) => {
      const batches = splitByUrlLength(
        skus.map((sku) => ({ sku })),
        room,
      );
      assert.deepEqual(
        batches.flat().map(({ sku }) => sku),
        skus,
      );
      const length = (batch) => batch.map(({ sku }) => `&sku=${encodeURIComponent(sku)}`).join('').length;
      assert.ok(batches.every((batch) => batch.length === 1 || length(batch) <= room));
    }),
  );
});

describe('a bad SKU spoils no neighbour', { concurrency: true }, () => {
  const failing = [400, 404, 422, 500].map((badSkuStatus) => ({ badSku: 'fail', badSkuStatus }));
  for (const switches of [{ badSku: 'omit' }, { badSku: 'errors' }, ...failing]) {
    test(JSON.stringify(switches), async (t) => {
      const { shop } = await openShop(t, switches);
      const skus = ['NOPE-1', 'A-100', 'B-200', 'NOPE-2', 'C-300', 'NO-PRICE', 'D-400', '..', '\ud800'];
      const unknown = 'unknown-sku';
      const [prices, stock] = await Promise.all([
        amounts(shop, skus),
        shop.catalog.stock('E-500'),
        shop.catalog.stock('NOPE-1').catch(() => {}),
      ]);
      assert.deepEqual(prices, [unknown, 79, 24, unknown, 119, undefined, 36, unknown, unknown]);
      assert.equal(stock.inStock, false);
      assert.equal((await shop.catalog.price('A-100')).taxMode, 'gross', 'not from the product’s own fields');
    });
  }

  test('nor does a lone one make the resource look missing', async (t) => {
    const { shop } = await openShop(t, { badSku: 'fail', badSkuStatus: 404 });
    assert.deepEqual(await amounts(shop, ['NOPE']), ['unknown-sku']);
    assert.equal((await shop.catalog.price('BEANS-250')).tiers.length, 2);
  });

  for (const overMaxSkus of ['refuse', 'truncate']) {
    test(`nor does a limit on their number (${overMaxSkus})`, async (t) => {
      const { shop } = await openShop(t, { products: 70, maxSkus: 20, overMaxSkus });
      assert.ok((await amounts(shop, generated(70))).every((value) => value > 0));
    });
  }

  test('and an outage is not searched for one', async (t) => {
    const { shop, sandbox } = await openShop(t, { products: 100 });
    sandbox.fail({ resource: 'productprices', status: 500 });
    assert.deepEqual(new Set(await amounts(shop, generated(100))), new Set(['server-error']));
    assert.ok(sandbox.requests.length <= 10, `${sandbox.requests.length} requests`);
  });
});

for (const generation of ['12', '7.10']) {
  describe(`on ICM ${generation}`, () => {
    const settings = { features: generation === '7.10' ? 'legacyEncoding' : '' };

    test('sale, range and set prices are right', async (t) => {
      const { shop } = await openShop(t, { generation }, settings);
      const [sale, plain, master, set, none] = await Promise.all(
        ['B-200', 'A-100', 'MUG', 'SET-BREW', 'NO-PRICE'].map((sku) => shop.catalog.price(sku)),
      );
      assert.deepEqual([sale.amount, sale.list], [usd(24), usd(32)]);
      assert.deepEqual([plain.amount, plain.list], [usd(79), undefined]);
      assert.deepEqual([master.amount, master.max], [usd(18), usd(22)]);
      assert.deepEqual([set.amount, set.max], [usd(14.5), usd(74.5)]);
      assert.equal(none, undefined);
      assert.equal((await shop.catalog.stock('E-500')).inStock, false);
    });

    test('awkward SKUs each find their own product and price', async (t) => {
      const { shop } = await openShop(t, { generation }, settings);
      const products = await Promise.all(AWKWARD_SKUS.map((sku) => shop.catalog.product(sku)));
      const prices = await amounts(shop, AWKWARD_SKUS);
      assert.deepEqual(
        prices,
        products.map(({ ownPrice }) => ownPrice.amount.value),
      );
      assert.equal(new Set(prices).size, AWKWARD_SKUS.length);
    });

    test('the wrong id encoding gives a hint, never another product', async (t) => {
      const { shop } = await openShop(t, { generation }, { features: settings.features ? '' : 'legacyEncoding' });
      for (const sku of AWKWARD_SKUS) {
        const outcome = await shop.catalog.product(sku).catch((error) => error);
        assert.equal(outcome.sku, sku);
      }
      assert.match((await failureOf(shop.catalog.product('50%'))).message, /legacyEncoding/);
    });

    test('locale and currency reach ICM', async (t) => {
      const { shop } = await openShop(t, { generation }, { ...settings, locale: 'de-DE', currency: 'EUR' });
      assert.deepEqual((await shop.catalog.price('A-100')).amount, { value: 74, currency: 'EUR' });
      assert.equal((await shop.catalog.product('A-100')).name, 'Schwanenhalskessel');
    });
  });
}

test('a missing resource is found out once', async (t) => {
  const { shop, calls } = await openShop(t, { generation: '7.10', products: 30 });
  await amounts(shop, generated(20));
  await amounts(shop, generated(30));
  assert.equal(calls('productprices').length, 2);
  assert.equal(calls('products/.*').length, 30);
});

test('net follows the configuration', async (t) => {
  const { shop, calls } = await openShop(t, { priceDisplay: 'net' });
  const { amount, taxMode } = await shop.catalog.price('A-100');
  const { body } = await shop.client.send({ path: ['productprices'], api: 'pricing', query: { sku: 'A-100' } });
  assert.deepEqual([amount.value, taxMode], [body.data[0].prices.SalePrice[0].net.value, 'net']);
  assert.ok(amount.value < 79);
  assert.equal(calls('products/.*').length, 0);
});

test('a currency that the shop lacks gives prices in the shop’s', async (t) => {
  const { shop } = await openShop(t, {}, { currency: 'GBP', locale: 'it_IT' });
  assert.deepEqual((await shop.catalog.price('A-100')).amount, usd(79));
});

test('early prices in another currency than the shop’s default are dropped', async (t) => {
  const priced = (gross) => [200, { data: [{ sku: 'A', prices: { SalePrice: [{ gross }] } }] }];
  const { shop } = await openScriptedShop(t, {
    configurations: [200, { data: { general: { defaultCurrency: 'USD' } } }],
    productprices: ({ url }) => priced(url.includes('cur=USD') ? usd(10) : { value: 9, currency: 'EUR' }),
  });
  assert.deepEqual((await shop.catalog.price('A')).amount, usd(10));
});

test('without a configuration there is no price, since gross or net is unknown', async (t) => {
  const { shop, sandbox } = await openShop(t);
  sandbox.fail({ resource: 'configurations', status: 500 });
  assert.deepEqual(await amounts(shop, ['A-100', 'B-200']), ['server-error', 'server-error']);
  sandbox.clearFaults();
  assert.deepEqual(await amounts(shop, ['A-100']), [79]);
});
