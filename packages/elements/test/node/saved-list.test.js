import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseQuantity } from '@icm-elements/core';
import { dsvFormat } from 'd3-dsv';
import fc from 'fast-check';
import { entriesOf } from '../../dist/components/b2b/quick-order/reader/entries.js';
import { readOrderFile } from '../../dist/components/b2b/quick-order/reader/read-order.js';
import { formatSavedList } from '../../dist/components/b2b/quick-order/reader/saved-list.js';
import { read, shopWith } from './order-files.js';

const RUNS = { seed: 20261220, numRuns: 500 };
const PIECES = [...'=+-@"\',;|\t\n 007Aü', '00042', '8.1E+12', '1234567890123456', 'Total', 'SKU', '[A] ', 'SUM(A1)'];
const lists = fc.array(
  fc.record({
    sku: fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join('')),
    quantity: fc.oneof(fc.integer({ min: 1, max: 99_999 }), fc.constantFrom(0.5, 0.125, 1.125)),
  }),
  { minLength: 1, maxLength: 6 },
);

test('quick order reads a saved list back exactly, in any language and whatever the shop knows', () =>
  fc.assert(
    fc.asyncProperty(lists, fc.constantFrom('en', 'de', 'fr'), async (items, language) => {
      const { sheets } = await readOrderFile(new Blob(['\ufeff', formatSavedList(items)]), shopWith([]));
      const { entries } = entriesOf(sheets[0], sheets[0].reading);
      assert.deepEqual(
        entries.map(({ sku, quantity, doubt }) => [sku, parseQuantity(quantity, language), doubt]),
        items.map(({ sku, quantity }) => [sku, quantity, undefined]),
      );
    }),
    RUNS,
  ));

test('no cell of it starts a formula or loses its zeros, whichever delimiter a spreadsheet expects', () =>
  fc.assert(
    fc.property(lists, (items) => {
      const text = formatSavedList(items);
      for (const delimiter of ',;\t|')
        for (const cell of [...dsvFormat(delimiter).parseRows(text).flat(), ...text.split(delimiter)])
          assert.doesNotMatch(cell, /^["\s]*[-=+@]/);
      for (const [sku] of dsvFormat(',').parseRows(text)) assert.doesNotMatch(sku, /^(0|\d{12})/);
    }),
    RUNS,
  ));

test('a saved list that was edited still loses its apostrophes, and its sum', async () => {
  const knows = shopWith(['00042', '-A1']);
  assert.equal(await read("SKU;Quantity / '00042;2 / '-A1;3", knows), '2 00042, 3 -A1');
  assert.equal(await read("SKU,Quantity\r\n'00042,2\r\nTotal,2\r\n", knows), '2 00042');
});
