import { expect } from 'chai';
import {
  addToBasket,
  click,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  recordConsole,
  shows,
  type,
} from '../../../../test/helpers.js';

const detail = (sku, attributes = '') =>
  mount(`<icm-product-detail sku="${sku}" ${attributes}></icm-product-detail>`).firstChild;
const schemas = () =>
  [...document.querySelectorAll('script[type="application/ld+json"]')].map(({ text }) => JSON.parse(text));

describe('<icm-product-detail>', () => {
  it('shows a whole product from one product request, with a gallery', async () => {
    const shop = await openShop({}, { features: 'rating' });
    const element = detail('A-100');
    await shows(
      element,
      /^Top seller Gooseneck Kettle 128 reviews SKU A-100 \$79\.00 incl\. tax A slow.*Free shipping.*Add to cart In stock Ready to ship.*Description The narrow.*Downloads.*Details Material/,
    );
    expect(await shop.calls('products/.*')).to.have.lengthOf(1);
    await expectAccessible(element);
    expect(find(element, 'img').src).to.contain('/front-');
    await click(findAll(element, '[part=thumbnail]')[1]);
    expect(find(element, 'img').src).to.contain('/detail-');
    expect(schemas()).to.eql([]);
  });

  it('lists a bundle’s members, and adds it as one line', async () => {
    const shop = await openShop();
    const element = detail('KIT-POUR');
    await shows(element, /In the box 1 × Gooseneck Kettle .* 2 × Paper Filters$/);
    await expectAccessible(element);
    await addToBasket(element);
    expect(await shop.lines()).to.eql(['1 KIT-POUR']);
  });

  it('adds a line for each chosen part of a set', async () => {
    const shop = await openShop();
    const element = detail('SET-BREW');
    await shows(element, /\$14\.50 – \$74\.50 .*Your selection \$74\.50 Add all to cart/);
    const [, carafe, beans] = findAll(element, '[role=spinbutton]');
    type(carafe, '0');
    type(beans, '2');
    await shows(element, /Your selection \$53\.00/);
    await expectAccessible(element);
    await addToBasket(element);
    expect(await shop.lines()).to.eql(['1 B-200', '2 BEANS-250']);
    element.sku = 'D-400';
    await shows(element, /^Glass Carafe.*Add to cart/);
    await addToBasket(element);
    expect((await shop.lines()).at(-1)).to.equal('1 D-400');
  });

  it('keeps schema.org data in step with the page, on request', async () => {
    await openShop();
    const element = detail('A-100', 'with-schema');
    await eventually(() =>
      expect(schemas()[0].offers).to.include({
        price: 79,
        priceCurrency: 'USD',
        availability: 'https://schema.org/InStock',
      }),
    );
    expect(schemas()[0]).to.deep.include({
      '@type': 'Product',
      name: 'Gooseneck Kettle',
      brand: { '@type': 'Brand', name: 'Fernhollow' },
    });
    element.sku = 'SET-BREW';
    await eventually(() =>
      expect(schemas().map(({ offers }) => [offers.lowPrice, offers.highPrice])).to.eql([[14.5, 74.5]]),
    );
    element.sku = 'XSS-1';
    await eventually(() => expect(schemas()[0].name).to.contain('<b>'));
    expect(document.head.innerHTML).to.not.contain('<b>');
    element.remove();
    expect(schemas()).to.eql([]);
  });

  it('is accessible while loading and when the product is unknown', async () => {
    const shop = await openShop();
    recordConsole();
    const gone = detail('GONE');
    await shows(gone, 'Product unavailable');
    await shop.fail({ mode: 'hang' });
    detail('A-100');
    await expectAccessible(document.querySelectorAll('main'));
  });

  it('offers another try when only the price failed', async () => {
    const shop = await openShop();
    recordConsole();
    await shop.fail({ resource: 'productprices', status: 503 });
    const element = detail('D-400');
    await shows(element, /Price unavailable.*Try again/);
    await shop.call('clearFaults');
    await click(find(element, '.outline'));
    await shows(element, /\$36\.00.*Add to cart/);
  });

  it('gives each part of a set the set’s quantity', async () => {
    await openShop();
    await shows(detail('SET-BREW', 'quantity="2"'), /Your selection \$149\.00/);
  });
});
