import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openRenderer, textOf } from './helpers.js';

test('stores are rendered with real links, from one request for all pages', async (t) => {
  const { renderer, calls } = await openRenderer(t, { features: 'storeLocator,contactUs' });
  const { html } = await renderer.render('<icm-store-locator country="DE"></icm-store-locator>');
  assert.match(textOf(html), /2 stores.*Fernhollow Mitte.*10115 Berlin/);
  assert.match(html, /href="tel:\+493023125104"/);
  assert.match(html, /"version":1.*"stores":\[/);
  const other = await renderer.render('<icm-store-locator></icm-store-locator><icm-contact-form></icm-contact-form>');
  assert.match(textOf(other.html), /8 stores/);
  assert.doesNotMatch(other.html, /method="post"/);
  assert.equal(calls('stores').length, 1);
});

test('features from ICM’s configuration component hold on the server', async (t) => {
  const { read } = await openRenderer(
    t,
    { features: 'extraConfiguration', tactonProducts: 'A-100=kitchen/pot' },
    { cmsAddFeatures: 'storeLocator,tacton', cmsJson: '{}' },
  );
  const text = await read('<icm-product-price sku="A-100"></icm-product-price><icm-store-locator></icm-store-locator>');
  assert.match(text, /8 stores/);
  assert.doesNotMatch(text, /\$/);
});
