// The hand-kept lists of elements, against the manifest.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ELEMENT_ATTRIBUTES } from '../../dist/data-icm/attributes.js';
import { LAZY_ELEMENTS } from '../../dist/script/lazy-elements.js';
import { TAGS } from '../../dist/tags.js';

const { modules } = JSON.parse(
  readFileSync(new URL('../../dist/tooling/custom-elements.json', import.meta.url), 'utf8'),
);
const declarations = modules.flatMap(({ declarations = [] }) => declarations);
const tags = declarations.map(({ tagName }) => tagName).sort();

test('the script tag and the debug view know every element', () => {
  assert.deepEqual([...TAGS].sort(), tags);
  assert.deepEqual(
    [
      ...Object.keys(LAZY_ELEMENTS),
      ...['shop', 'product', 'product-price', 'add-to-cart', 'basket-count'].map((name) => `icm-${name}`),
    ].sort(),
    tags,
  );
});

test('each module of the manifest imports without a DOM, and has the attributes that it says', async () => {
  for (const { path } of modules) await import(`../../${path}`);
  for (const { tagName, attributes = [] } of declarations) {
    assert.deepEqual(
      attributes.map(({ name }) => name).sort(),
      globalThis.customElements.get(tagName).observedAttributes.sort(),
      tagName,
    );
  }
});

test('the data-icm form takes every attribute', () => {
  const all = declarations.flatMap(({ tagName, attributes = [] }) =>
    tagName === 'icm-shop' ? [] : attributes.map(({ name }) => name),
  );
  assert.deepEqual([...ELEMENT_ATTRIBUTES].sort(), [...new Set(all)].sort());
});
