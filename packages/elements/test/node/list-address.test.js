import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeSelection } from '@icm-elements/core';
import fc from 'fast-check';
import { filteredTarget } from '../../../core/dist/catalog/filtered-target.js';
import { readChoices, writeChoices } from '../../dist/components/discovery/product-list/address-format.js';

fc.configureGlobal({ seed: 20261220, numRuns: 200 });

const DEFAULTS = { search: '', category: 'home', selection: '', sort: '', page: 1 };
const text = fc.string({ unit: fc.constantFrom(...'a +%&=?;#./ü😀'), maxLength: 6 }).map((each) => `x${each}`);
const selection = fc
  .record({
    path: fc.option(fc.array(text, { maxLength: 2 }), { nil: undefined }),
    filters: fc.array(fc.tuple(text, text), { maxLength: 3 }),
  })
  .map(({ path, filters }) => writeSelection({ path, parameters: new URLSearchParams(filters) }));
const choices = fc.record(
  {
    search: fc.oneof(text, fc.constant('')),
    category: text,
    selection,
    sort: fc.constantFrom('', 'name-asc'),
    page: fc.integer({ min: 1, max: 99 }),
  },
  { noNullPrototype: true },
);

test('any choices come back from the address, beside another list’s and the host’s own', () => {
  const host = fc.array(fc.constantFrom('q=a%20b', 'page=2', 'flag', 'x=%zz', 'a.other=1', 'ab.page=3', 'u=a+b/c'), {
    minLength: 1,
  });
  fc.assert(
    fc.property(host, choices, choices, choices, (pieces, defaults, first, second) => {
      const own = `?${pieces.join('&')}`;
      const both = writeChoices(writeChoices(own, 'a', defaults, first), 'b', DEFAULTS, second);
      assert.deepEqual([readChoices(both, 'a', defaults), readChoices(both, 'b', DEFAULTS)], [first, second]);
      assert.equal(writeChoices(writeChoices(both, 'a', defaults, defaults), 'b', DEFAULTS, DEFAULTS), own);
    }),
  );
});

test('no address reaches another resource, a list parameter or a pinned filter', () => {
  const name = fc.constantFrom(
    'category',
    'in',
    'sort',
    'page',
    ...['amount', 'SortKey', 'MasterSKU', 'searchTerm', 'Pinned', '__proto__'].map((each) => `filter.${each}`),
  );
  const value = fc.oneof(
    text,
    fc.constantFrom('..', '../../baskets', '%2e%2e/a', '/', '-1', '1e9', 'a?amount=1', '1&amount=1'),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(name, value)), (entries) => {
      const address = `?${new URLSearchParams(entries.map(([key, each]) => [`a.${key}`, each]))}`;
      const read = readChoices(address, 'a', DEFAULTS);
      const { parent, query } = filteredTarget({ ...read, filter: 'Pinned=yes' });
      assert.ok(!parent.length || (parent[0] === 'categories' && parent.length > 1));
      assert.ok(parent.every((id) => /[^.]/.test(id)));
      assert.deepEqual(
        Object.keys(query)
          .filter((key) => key !== '__proto__')
          .sort(),
        ['Pinned', 'productFilter'],
      );
      assert.deepEqual(query.Pinned, ['yes']);
      assert.match(`${read.page} ${read.sort}`, /^[1-9]\d* [\w.:-]*$/);
    }),
  );
});
