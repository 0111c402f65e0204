import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  BasketStore,
  handoverLink,
  IcmError,
  parseHandover,
  receiveHandover,
  requestPasswordGrant,
} from '@icm-elements/core';
import fc from 'fast-check';
import { failureOf, openShop } from './helpers.js';

const item = (sku, quantity = 1, customFields = {}) => ({ sku, quantity, customFields });
const handoverOf = (items, more) => ({ version: 1, source: 'blog', items, customFields: {}, codes: [], ...more });
const quantitiesIn = ({ basket }) =>
  Object.fromEntries(basket?.lines.map(({ sku, quantity }) => [sku, quantity]) ?? []);

function ledgers() {
  const held = new Map();
  return { read: (key) => held.get(key), write: (key, ledger) => held.set(key, ledger) };
}

test('lines, fields and codes arrive; gifts, tokens and addresses do not travel', async (t) => {
  const { shop, sandbox } = await openShop(
    t,
    { customFields: 'merged' },
    { handoverUrl: 'https://shop.example/handover.html' },
  );
  const blog = new BasketStore(shop);
  await blog.add([item('Q"<&>\'', 2, { engraving: 'Für #1 & 50%' }), item('BEANS-LOOSE', 0.75)]);
  await blog.setFields({ reference: 'PO-7', salesChannel: 'x' });
  for (const code of ['TEN%', 'GIFT']) await blog.addCode(code);
  const link = new URL(handoverLink(shop, blog.basket));
  assert.equal(link.search, '');
  for (const secret of [blog.session.tokens.read().apiToken, blog.basket.id, 'http'])
    assert.ok(!decodeURIComponent(link.hash).includes(secret));

  const [inShop, ledger] = [new BasketStore(shop), ledgers()];
  for (let times = 0; times < 2; times++)
    assert.deepEqual(await receiveHandover(inShop, parseHandover(link.hash), ledger), []);
  const [sent, received] = sandbox.baskets().map(({ lines, codes, customFields }) => ({ lines, codes, customFields }));
  assert.deepEqual(received, sent);
});

test('the basket ends with its own items plus the latest hand-over’s, however many came before', async (t) => {
  const { shop } = await openShop(t);
  const quantities = fc.dictionary(fc.constantFrom('A-100', 'B-200', 'D-400'), fc.integer({ min: 1, max: 5 }));
  const itemsOf = (each) => Object.entries(each).map(([sku, quantity]) => item(sku, quantity));
  await fc.assert(
    fc.asyncProperty(quantities, fc.array(quantities, { minLength: 1, maxLength: 3 }), async (own, handovers) => {
      const [store, ledger] = [new BasketStore(shop), ledgers()];
      if (itemsOf(own).length) await store.add(itemsOf(own));
      for (const each of [...handovers, handovers.at(-1)])
        await receiveHandover(store, handoverOf(itemsOf(each)), ledger);
      const expected = { ...own };
      for (const [sku, quantity] of Object.entries(handovers.at(-1))) expected[sku] = (expected[sku] ?? 0) + quantity;
      assert.deepEqual(quantitiesIn(store), expected);
    }),
    { numRuns: 30 },
  );
});

test('what the shopper added in the shop in between stays, and an interrupted run doubles nothing', async (t) => {
  const { shop, sandbox } = await openShop(t);
  const [store, ledger] = [new BasketStore(shop), ledgers()];
  const handover = handoverOf([item('A-100', 2)], { codes: ['SAVE5'] });
  sandbox.fail({ resource: 'baskets/*/promotioncodes', status: 503, times: 1 });
  await failureOf(receiveHandover(store, handover, ledger));
  await receiveHandover(store, handover, ledger);
  await store.add([item('A-100', 3)]);
  await receiveHandover(store, handover, ledger);
  assert.deepEqual([quantitiesIn(store), store.basket.codes], [{ 'A-100': 5 }, ['SAVE5']]);
});

test('a sign-in at the shop in between doubles nothing, and a code that was taken off goes too', async (t) => {
  const { shop } = await openShop(t);
  const [store, ledger] = [new BasketStore(shop), ledgers()];
  await store.addCode('TEN%');
  await receiveHandover(store, handoverOf([item('A-100')], { codes: ['SAVE5', 'TEN%'] }), ledger);
  await store.session.signIn(await requestPasswordGrant(shop, 'private@example.com', 'sandbox'));
  await receiveHandover(store, handoverOf([item('A-100')]), ledger);
  assert.deepEqual([quantitiesIn(store), store.basket.codes], [{ 'A-100': 1 }, ['TEN%']]);
});

test('what could not be added is named, and the rest arrives', async (t) => {
  const { shop } = await openShop(t);
  const store = new BasketStore(shop);
  const handover = handoverOf([item('E-500'), item('A-100'), item('FILTER-100', 9)], {
    codes: ['NOPE'],
    customFields: { colour: 'red' },
  });
  const problems = await receiveHandover(store, handover, ledgers());
  assert.deepEqual(
    problems.map(({ about, name }) => `${about} ${name}`),
    ['item E-500', 'item FILTER-100', 'field colour', 'code NOPE'],
  );
  assert.deepEqual(quantitiesIn(store), { 'A-100': 1, 'FILTER-100': 5 });
});

test('any link gives known fields only, or a clear error', () => {
  const nearlyValid = fc.record({
    version: fc.constant(1),
    source: fc.string(),
    items: fc.array(fc.oneof(fc.jsonValue(), fc.constant(item('A')))),
    redirect: fc.webUrl(),
    codes: fc.jsonValue(),
  });
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), nearlyValid.map(JSON.stringify)), (text) => {
      try {
        return (
          Object.keys(parseHandover(encodeURIComponent(text))).join() ===
          'version,source,locale,currency,items,customFields,codes'
        );
      } catch (error) {
        return error instanceof IcmError && error.code === 'invalid-handover';
      }
    }),
  );
  assert.throws(() => parseHandover(JSON.stringify(handoverOf([item('A', -1)]))), /a quantity in it is not valid/);
  assert.throws(() => parseHandover(JSON.stringify({ version: 2 })), /version is not known/);
  assert.throws(() => parseHandover('#%7B%22version'), /cut off/);
});
