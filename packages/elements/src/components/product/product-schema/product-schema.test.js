import { expect } from 'chai';
import { eventually, mount, openShop } from '../../../../test/helpers.js';

const published = () =>
  eventually(() => JSON.parse(document.head.querySelector('script[type="application/ld+json"]').textContent));

describe('<icm-product-schema>', () => {
  it('gives a master as a group, whose variants have their own values and offers, from one batch', async () => {
    const shop = await openShop({}, { productUrl: 'https://shop.example/p/{sku}' });
    mount('<icm-product-schema sku="MUG"></icm-product-schema>');
    const group = await published();
    expect(group).to.include({ '@type': 'ProductGroup', productGroupID: 'MUG' }).and.not.have.property('offers');
    expect(group.variesBy).to.include('https://schema.org/color');
    expect(group.hasVariant.length).to.be.above(1);
    for (const { sku, name, color, offers } of group.hasVariant) {
      expect(name).to.contain(group.name).and.contain(color);
      expect(offers).to.include({ '@type': 'Offer', priceCurrency: 'USD', url: `https://shop.example/p/${sku}` });
      expect(offers.price).to.be.above(0);
    }
    expect(new Set(group.hasVariant.map(({ offers }) => offers.availability)).size).to.equal(2);
    expect([(await shop.calls('productprices')).length, (await shop.calls('products/[^/]+')).length]).to.eql([2, 1]);
  });
});
