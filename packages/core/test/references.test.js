// What Intershop's references describe, and the first samples did not show.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { listProducts, signInWithIdToken } from '@icm-elements/core';
import fc from 'fast-check';
import { parseOutcome } from '../src/basket/outcome.js';
import { readPages } from '../src/catalog/paging.js';
import { skuOfLink } from '../src/catalog/product-link.js';
import { parseProduct } from '../src/catalog/product.js';
import { parseConfiguration } from '../src/configuration.js';
import { AWKWARD_SKUS, failureOf, generated, openScriptedShop, openShop } from './helpers.js';
import { item, linesOf, openBrowser, PRIVATE } from './open-browser.js';

describe('lists', () => {
  test('any window is read right, however ICM caps pages and rounds offsets', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          length: fc.nat(130),
          offset: fc.nat(140),
          amount: fc.integer({ min: 1, max: 60 }),
          cap: fc.integer({ min: 1, max: 70 }),
          roundsTo: fc.constantFrom('nothing', 'asked', 'capped'),
        }),
        async ({ length, offset, amount, cap, roundsTo }) => {
          const all = Array.from({ length }, (_, index) => ({ index }));
          const read = async (from, asked) => {
            const size = Math.min(asked, cap);
            const start = from - (from % { nothing: 1, asked, capped: size }[roundsTo]);
            return { elements: all.slice(start, start + size), total: length, offset: start };
          };
          const { elements } = await readPages(read, offset, amount);
          assert.deepEqual(elements, all.slice(offset, offset + amount));
        },
      ),
      { numRuns: 3000 },
    ));

  test('show a master once in place of its variations, where the shop handles variations the advanced way', async (t) => {
    const skusWith = async (advancedVariations) => {
      const { shop } = await openShop(t, { listsShowVariations: true, advancedVariations });
      return (await listProducts(shop, { search: 'mug', offset: 0, amount: 50 })).skus.filter((sku) =>
        /^MUG/.test(sku),
      );
    };
    assert.deepEqual(await skusWith('true'), ['MUG']);
    for (const setting of ['false', 'unset']) {
      const skus = await skusWith(setting);
      assert.ok(skus.length > 1 && !skus.includes('MUG'), skus.join());
    }
  });
});

test('a link’s SKU is read whether it is encoded once or twice', () => {
  for (const sku of AWKWARD_SKUS) {
    for (const encoded of [encodeURIComponent(sku), encodeURIComponent(encodeURIComponent(sku))])
      assert.equal(skuOfLink({ uri: `Site/-/products/${encoded}` }), sku);
  }
});

test('a set with more parts than a page holds is read whole', async (t) => {
  const partOfRetailSet = ({ url }) => {
    const offset = Number(new URL(url, 'http://icm.example').searchParams.get('offset'));
    const links = generated(60).map((sku) => ({ uri: `S/-/products/${sku}` }));
    return [200, { elements: links.slice(offset, offset + 50), total: 60 }];
  };
  const set = [200, { sku: 'SET', retailSet: true }];
  const { shop } = await openScriptedShop(t, { 'products/SET': set, 'products/SET/partOfRetailSet': partOfRetailSet });
  assert.deepEqual(
    (await shop.catalog.parts('SET')).map(({ sku }) => sku),
    generated(60),
  );
});

describe('attachments', () => {
  for (const attachmentLinks of ['root', 'relative']) {
    test(`lead to their file (${attachmentLinks} links)`, async (t) => {
      const { shop } = await openShop(t, { attachmentLinks });
      const [{ url }] = (await shop.catalog.product('A-100')).attachments;
      assert.equal((await fetch(url)).status, 200);
    });
  }

  test('keep the server group, and an external link is never taken for a relative one', () => {
    const urlsOf = (attachment) =>
      parseProduct({ sku: 'A', attachments: attachment }, 'https://icm.example', 'B2B').attachments.map(
        ({ url }) => url,
      );
    assert.deepEqual(urlsOf({ link: { uri: 'Site/-;loc=de_DE/attachments/a:b' } }), [
      'https://icm.example/INTERSHOP/rest/B2B/Site/-;loc=de_DE/attachments/a:b',
    ]);
    assert.deepEqual(urlsOf({ uri: true, link: { uri: 'maker.example/a.pdf' } }), []);
    assert.deepEqual(urlsOf({ link: { uri: 'javascript:a/b' } }), []);
  });
});

test('the configuration’s whole numbers are read with any thousands separator', () => {
  const maxOf = (maxItemQuantity) => parseConfiguration({ basket: { maxItemQuantity } }, {}).maxQuantity;
  assert.deepEqual(
    ['28,800', '28.800', '28\u202f800', "28'800", '1,000,000', '28800', 28800, '50.0', '', null].map(maxOf),
    [28800, 28800, 28800, 28800, 1e6, 28800, 28800, 50, 100, 100],
  );
});

describe('an add', () => {
  for (const multipleShipments of [true, false]) {
    test(`names the shipping method only with multiple shipments (${multipleShipments})`, async (t) => {
      const { sandbox, store } = await openBrowser(t, { multipleShipments });
      await store.add([item('A-100')]);
      await store.add([item('D-400')]);
      const sent = sandbox.baskets()[0].lines.map(({ shippingMethod }) => shippingMethod);
      assert.deepEqual(sent, Array(2).fill(multipleShipments ? store.basket.shippingMethod : undefined));
      assert.equal(Boolean(sent[0]), multipleShipments);
    });
  }

  test('shows two lines where the shop allows repeats', async (t) => {
    const { store } = await openBrowser(t, { groupedNumbers: true, addBehaviour: 'new-line' });
    await store.add([item('A-100', 2)]);
    await store.add([item('A-100')]);
    assert.deepEqual([linesOf(store), store.shop.configuration.maxQuantity], [['2 A-100', '1 A-100'], 1000]);
  });

  test('counts as adjusted under each published code, and under no other', () => {
    const outcomeOf = (code) =>
      parseOutcome({
        infos: [{ message: 'Done.', causes: [{ code: `basket.line_item.${code}.info`, message: 'Why.' }] }],
      });
    for (const action of ['add', 'update']) {
      for (const cause of [
        'max_item_quantity_exceeded',
        'min_item_quantity_exceeded',
        'quantity_updated_insufficient_inventory',
      ]) {
        const { isAdjusted, notices } = outcomeOf(`${action}_item_${cause}`);
        assert.deepEqual([isAdjusted, notices.map(({ text }) => text)], [true, ['Why.']], cause);
      }
    }
    assert.equal(outcomeOf('add_item_added_to_existing_line_item_with_adjusted_quantity').isAdjusted, true);
    assert.equal(outcomeOf('add_item_added_to_existing_line_item').isAdjusted, false);
    const { notices } = parseOutcome({ infos: [{ code: 'basket.line_item.update.info', message: 'Not changed.' }] });
    assert.equal(notices[0].text, 'Not changed.');
  });

  test('that ICM cuts to the stock says so', async (t) => {
    const { sandbox, store } = await openBrowser(t, { adjustmentCodes: 'published' });
    sandbox.setStock('A-100', 3);
    assert.deepEqual([(await store.add([item('A-100', 5)])).isAdjusted, linesOf(store)], [true, ['3 A-100']]);
  });
});

test('a customer’s prices have the tax of their basket’s address, and follow it', async (t) => {
  const { sandbox, store, session, signIn, view } = await openBrowser(t);
  sandbox.addCustomer({
    login: 'far@example.com',
    password: 'sandbox',
    firstName: 'F',
    lastName: 'A',
    shipToTaxRate: 0.07,
  });
  await signIn('far@example.com');
  const priceNow = async () => (await view().catalog.price('A-100')).amount.value;
  const withoutBasket = await priceNow();
  let changes = 0;
  session.taxAddress.subscribe(() => changes++);
  await store.add([item('A-100')]);
  await store.refresh();
  const inBasket = store.basket.lines[0].unitPrice.value;
  assert.deepEqual([withoutBasket, changes, await priceNow()], [79, 1, inBasket]);
  assert.ok(inBasket < 79);
});

describe('an ID token', () => {
  const HOUR = 3600;
  function idTokenOf(email, lifetime = HOUR) {
    const iat = Math.floor(Date.now() / 1000);
    return ['e30', Buffer.from(JSON.stringify({ email, iat, exp: iat + lifetime })).toString('base64url'), 'x'].join(
      '.',
    );
  }

  for (const switches of [{}, { userOnlyStatus: 401 }, { userOnlyStatus: 403 }, { unknownIdentity: 'refuse' }]) {
    test(`of a person who is no customer says so, and keeps cookie and basket (${JSON.stringify(switches)})`, async (t) => {
      const { session, store, tokens } = await openBrowser(t, switches);
      await store.add([item('A-100')]);
      const cookie = tokens.read();
      assert.equal((await failureOf(signInWithIdToken(session, idTokenOf('new@example.com')))).code, 'no-customer');
      await store.refresh();
      assert.deepEqual(
        [tokens.read(), linesOf(store), tokens.readRecord().pendingMerge],
        [cookie, ['1 A-100'], undefined],
      );
    });
  }

  test('that has really expired is named as such', async (t) => {
    const { session } = await openBrowser(t);
    assert.match((await failureOf(signInWithIdToken(session, idTokenOf(PRIVATE, -5)))).message, /has expired/);
  });
});
