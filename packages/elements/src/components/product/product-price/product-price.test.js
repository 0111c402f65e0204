import { expect } from 'chai';
import { eventually, expectAccessible, find, mount, openShop, shows } from '../../../../test/helpers.js';

const price = (sku, attributes = '') =>
  mount(`<icm-product-price sku="${sku}" ${attributes}></icm-product-price>`).firstChild;

describe('<icm-product-price>', () => {
  it('names the unit of goods by weight, and none for pieces', async () => {
    await openShop();
    const priceOf = (sku) =>
      mount(
        `<icm-product sku="${sku}"><icm-product-price></icm-product-price> <icm-product-name></icm-product-name></icm-product>`,
      );
    const [weighed, counted] = [priceOf('BEANS-LOOSE'), priceOf('TUMBLER-1')];
    await eventually(() => expect(find(weighed, '[part=note]').textContent).to.equal('per kg'));
    await eventually(() =>
      expect([find(counted, '[part=name]'), find(counted, '[part=price]')].every(Boolean)).to.equal(true),
    );
    expect(find(counted, '[part=note]')).to.equal(undefined);
  });

  for (const generation of ['12', '7.10']) {
    it(`shows each kind of price on ICM ${generation}`, async () => {
      await openShop({ generation });
      await shows(price('A-100'), '$79.00');
      await shows(price('B-200'), '$24.00 instead of $32.00');
      await shows(price('B-200', 'without-list-price'), '$24.00');
      await shows(price('BEANS-250'), '$14.50');
      await shows(price('MUG'), '$18.00 – $22.00');
      await shows(price('SET-BREW'), '$14.50 – $74.50');
      await shows(price('NO-PRICE'), 'Price unavailable');
    });
  }

  it('sits in a sentence without stray spaces, and needs no product request', async () => {
    const shop = await openShop({}, { locale: 'fr-FR', currency: 'EUR' });
    await shows(mount('<p>(<icm-product-price sku="A-100"></icm-product-price>).</p>'), '(74,00 €).');
    expect(await shop.calls('products/.*')).to.eql([]);
  });

  it('adds the saving, the tiers and the tax note on request', async () => {
    await openShop();
    await shows(price('B-200', 'with-saving with-tax-note'), '$24.00 instead of $32.00 Save $8.00 incl. tax');
    await shows(price('BEANS-250', 'with-tiers'), '$14.50 Quantity Price each 3–5 $13.50 6+ $12.00');
    await openShop({ priceDisplay: 'net' });
    await shows(price('A-100', 'with-tax-note'), '$72.98 excl. tax');
  });

  it('claims nothing about tax where ICM does not say', async () => {
    await openShop({ generation: '7.10' });
    await shows(price('A-100', 'with-tax-note'), '$79.00');
  });

  it('has readable sale colours on light and dark pages', async () => {
    await openShop();
    const on = (colours) => `<p style="${colours}"><icm-product-price sku="B-200"></icm-product-price></p>`;
    const root = mount(on('color:#555;background:#fff') + on('color:#eee;background:#181818'));
    await shows(root, /32.*32/);
    expect(find(root, 'icm-product-price').matches(':state(sale)')).to.equal(true);
    await expectAccessible(root);
  });

  it('updates after a page translator has replaced its text node', async () => {
    await openShop();
    const element = price('A-100');
    await shows(element, '$79.00');
    find(element, '[part=price]').innerHTML = '<font>79 dollars</font>';
    element.sku = 'D-400';
    await shows(element, '$36.00');
  });
});
