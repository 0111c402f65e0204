import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeSettings } from '@icm-elements/core';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { checkoutSettingsIn, withCheckoutSettings } from '../dist/checkout-settings.js';
import { FORMATS } from '../dist/formats.js';
import { buildSnippet, LAYOUTS } from '../dist/layouts.js';
import { readState, writeState } from '../dist/state.js';

fc.configureGlobal({ seed: 20261218, numRuns: 200 });

const text = fc.string({ unit: fc.constantFrom(...'Aa1 ,"\'<>&#[]\\/ü€😀\n'), minLength: 1 });
const choices = (changes) => ({ skus: [], category: '', search: '', options: {}, ...changes });

test('any SKU comes back whole from the HTML, and ends no shortcode or ISML expression', () => {
  fc.assert(
    fc.property(text, (sku) => {
      const write = (format) =>
        FORMATS[format].write(buildSnippet('card', choices({ skus: [sku] })), { accent: '#112233' });
      const attributeIn = (html, name) =>
        parseFragment(html).childNodes[0].attrs.find((each) => each.name === name).value;
      assert.equal(attributeIn(write('html'), 'sku'), sku);
      assert.equal(attributeIn(write('data'), 'data-sku'), sku);
      assert.match(write('shortcode'), /^\[icm-product-card sku="[^"[\]<>\\\n]+" accent="#112233"\]$/);
      assert.equal(write('isml').replaceAll("#'#'#", '#'), write('html'));
      assert.doesNotMatch(write('isml').replaceAll("#'#'#", ''), /#/);
    }),
  );
});

test('whatever a URL holds gives a state that survives being written', () => {
  const names = fc.constantFrom(
    'layout',
    'sku',
    'format',
    'accent',
    'radius',
    'label',
    'quantity',
    'source',
    'search',
    'url',
    '__proto__',
  );
  const values = fc.oneof(
    text,
    fc.constantFrom(...Object.keys(LAYOUTS), ...Object.keys(FORMATS), '#a0b1c2', '0', '3', 'found', 'constructor'),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(names, values)), (entries) => {
      const state = readState(new URLSearchParams(entries));
      assert.deepEqual(readState(writeState(state)), state);
      assert.doesNotMatch(FORMATS.html.write(buildSnippet(state.layout, state), state.brand), /\n|undefined/);
    }),
  );
});

test('a list follows the chosen products, or what the catalogue shows', () => {
  const html = (changes) => FORMATS.html.write(buildSnippet('list', choices(changes)), {});
  assert.equal(html({ skus: ['A', 'B'], category: 'home' }), '<icm-product-list skus="A,B"></icm-product-list>');
  assert.equal(
    html({ category: 'home', options: { source: 'found', 'page-size': '4' } }),
    '<icm-product-list category="home" page-size="4"></icm-product-list>',
  );
  assert.match(html({ skus: ['A,1'] }), /<icm-product-card sku="A,1">/);
  assert.equal(html({ options: { source: 'found' } }), '');
});

test('a category page is one snippet, whose parts name the list in each format', () => {
  const write = (format, changes) => FORMATS[format].write(buildSnippet('category', choices(changes)), {});
  assert.match(
    write('html', { category: 'home' }),
    /<icm-category-nav list="products".*<icm-product-filters list="products".*<icm-product-list id="products" category="home" with-url>/,
  );
  assert.match(
    write('data', { search: 'mug' }),
    /data-list="products".* data-search="mug" data-with-url="true" id="products"/,
  );
  assert.equal(write('html', {}), '');
});

test('the checkout and the orders need no product', () => {
  const write = (format, layout, options) => FORMATS[format].write(buildSnippet(layout, choices({ options })), {});
  assert.equal(write('html', 'checkout', {}), '<icm-checkout></icm-checkout>');
  assert.equal(write('shortcode', 'checkout', { 'no-promo-code': 'on' }), '[icm-checkout no-promo-code]');
  assert.equal(write('shortcode', 'orders', { 'page-size': '5' }), '[icm-order-history page-size="5"]');
});

test('the checkout’s settings replace those of the deployment, keep its features, and drop what is no link', () => {
  const given = { checkout: 'inline', termsUrl: '/terms', features: ['compare', 'guestCheckout'] };
  const chosen = checkoutSettingsIn(given);
  const changed = (changes) => mergeSettings(withCheckoutSettings(given, { ...chosen, ...changes }));
  assert.deepEqual(changed({}), mergeSettings(given));
  assert.deepEqual(
    changed({ isInline: false, allowsGuests: false, termsUrl: 'mailto:a@b.example', privacyUrl: '/privacy' }),
    {
      features: 'compare',
      privacyUrl: '/privacy',
    },
  );
});
