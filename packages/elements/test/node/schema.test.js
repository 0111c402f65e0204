import assert from 'node:assert/strict';
import { test } from 'node:test';
import { productSchema } from '../../dist/components/product/product-schema/schema.js';

test('schema.org data never passes the price of 100 off as the price of one', () => {
  const product = { type: 'simple', sku: 'SCREW', name: 'Screw', images: [], packingUnit: 'pcs' };
  const price = { amount: { value: 4.5, currency: 'EUR' }, per: 100, taxMode: 'net' };
  const { offers } = JSON.parse(JSON.stringify(productSchema({ product, price, url: '/p' })));
  assert.deepEqual(offers, {
    '@type': 'Offer',
    url: '/p',
    priceSpecification: {
      '@type': 'UnitPriceSpecification',
      price: 4.5,
      priceCurrency: 'EUR',
      valueAddedTaxIncluded: false,
      referenceQuantity: { '@type': 'QuantitativeValue', value: 100, unitText: 'pcs' },
    },
  });
});
