import { expect } from 'chai';
import {
  addToBasket,
  choose,
  click,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  recordConsole,
  shows,
  type,
  usable,
} from '../../../../test/helpers.js';

describe('<icm-product-card>', () => {
  it('shows a product, links to its page and adds the chosen quantity', async () => {
    const shop = await openShop({}, { storefront: 'pwa', locale: 'de_DE', currency: 'EUR' });
    const root = mount('<icm-product-card sku="A-100" with-quantity></icm-product-card>');
    await shows(root, 'Schwanenhalskessel Bestseller 74,00 € Auf Lager In den Warenkorb');
    expect(find(root, 'a').href).to.equal(`${shop.url}/product/A-100;lang=de_DE;currency=EUR`);
    await expectAccessible(root);
    type(find(root, 'input'), '3');
    await addToBasket(root);
    expect(await shop.lines()).to.eql(['3 A-100']);
  });

  it('reads the surrounding product when it has no SKU', async () => {
    await openShop();
    const root = mount('<icm-product sku="A-100"><icm-product-card></icm-product-card></icm-product>');
    await shows(root, /^Gooseneck Kettle Top seller \$79\.00/);
    root.firstChild.sku = 'E-500';
    await shows(root, 'Brew Scale $58.00 Out of stock Sold out');
  });

  it('says plainly that a product is unknown', async () => {
    await openShop();
    const lines = recordConsole();
    const root = mount('<icm-product-card sku="GONE"></icm-product-card>');
    await shows(root, 'Product unavailable');
    expect(lines).to.have.lengthOf(1);
    await expectAccessible(root);
  });

  it('lets the shopper try again after an outage, for all cards at once', async () => {
    const shop = await openShop();
    recordConsole();
    await shop.fail({ status: 503 });
    const root = mount(
      '<icm-product-card sku="A-100"></icm-product-card><icm-product-card sku="D-400"></icm-product-card>',
    );
    await shows(root, /could not be loaded.*could not be loaded/);
    await shop.call('clearFaults');
    await click(await usable(root, '[part=retry]'));
    await shows(
      root,
      'Gooseneck Kettle Top seller $79.00 In stock Add to cart Glass Carafe $36.00 In stock Add to cart',
    );
    expect(focused().localName).to.equal('a');
  });

  it('keeps a compact master’s variations for a press, and its reviews on one line', async () => {
    await openShop({}, { features: 'rating' });
    const cards = ['sku="MUG" compact', 'sku="D-400"'].map(
      (each) => `<icm-product-card ${each} style="width: 12em"></icm-product-card>`,
    );
    const [master, simple] = mount(cards.join('')).children;
    await shows(master, /\(87\) ?87 reviews .*Choose options$/);
    await shows(simple, /Add to cart$/);
    expect(find(master, 'icm-product-rating').offsetHeight).to.equal(find(simple, 'icm-product-rating').offsetHeight);
    expect(find(master, 'select')).to.equal(undefined);
    find(master, 'button').click();
    await usable(master, 'select');
  });

  it('lets the shopper choose for a master, which is never added', async () => {
    const shop = await openShop();
    const root = mount('<icm-product-card sku="MUG"></icm-product-card>');
    const size = await usable(root, 'select');
    await shows(root, /^Stoneware Mug \$18\.00 – \$22\.00 .*Choose options$/);
    expect(find(find(root, 'icm-add-to-cart'), 'button').disabled).to.equal(true);
    await expectAccessible(root);
    choose(size, 'Large');
    await shows(root, /^Stoneware Mug, Sage, Large \$22\.00 In stock/);
    await addToBasket(root);
    expect(await shop.lines()).to.eql(['1 MUG-SAGE-L']);
  });

  it('takes the room for the variations from its image, so that its row stays as it is', async () => {
    await openShop();
    const root = mount('<icm-product-list category="home" page-size="2" style="width: 32em"></icm-product-list>');
    await shows(root, /Stoneware Mug \$18.*Choose options Linen Apron \$48.*Choose options/);
    const [master, neighbour] = findAll(root, 'icm-product-card');
    const heights = () => [master.offsetHeight, neighbour.offsetHeight];
    const before = heights();
    find(master, 'button').click();
    await usable(master, 'select');
    expect(heights()).to.eql(before);
    await expectAccessible(root);
  });
});
