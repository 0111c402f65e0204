import { expect } from 'chai';
import {
  addToBasket,
  choose,
  click,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  usable,
} from '../../../../test/helpers.js';

const list = (attributes, content = '') =>
  mount(`<icm-product-list ${attributes}>${content}</icm-product-list>`).firstChild;
const lists = (element, ...skus) =>
  eventually(() => expect(findAll(element, '[role=listitem]').map((tile) => tile.getAttribute('sku'))).to.eql(skus));
const pagerButton = (element, label) => findAll(element, '.pager button').find((button) => textOf(button) === label);

describe('<icm-product-list>', () => {
  for (const generation of ['12', '7.10']) {
    it(`fills its cards from the list’s answer, with no request for a tile (ICM ${generation})`, async () => {
      const shop = await openShop({ generation });
      const element = list('category="coffee.pantry" page-size="3"');
      await shows(
        element,
        /^7 products .*House Roast, 250 g \$14\.50 In stock Add to cart .*Evening Decaf New \$16\.00 In stock .*Page 1 of 3 Next$/,
      );
      expect(await shop.calls('products/.*')).to.eql([]);
      await expectAccessible(element);
      await addToBasket(element);
      expect(await shop.lines()).to.eql(['1 BEANS-250']);
    });
  }

  for (const switches of [{}, { maxPageSize: 2 }, { listTotals: false }]) {
    it(`pages and sorts (${JSON.stringify(switches)})`, async () => {
      await openShop(switches);
      const events = recordEvents('icm-list-change');
      const element = list('category="coffee/pantry" page-size="3"');
      await lists(element, 'BEANS-250', 'BEANS-DARK', 'BEANS-DECAF');
      await click(pagerButton(element, 'Next'));
      await lists(element, 'BEANS-LOOSE', 'TEA-1', 'HONEY-1');
      expect(textOf(focused())).to.equal('7 products Page 2 of 3');
      choose(find(element, 'select'), 'Price, low');
      await lists(element, 'COLD-1', 'HONEY-1', 'TEA-1');
      expect(events.map(({ detail }) => detail)).to.eql([
        { page: 2, sort: undefined },
        { page: 1, sort: 'ProductSalePriceGross-asc' },
      ]);
      element.page = 9;
      await lists(element, 'BEANS-LOOSE');
      expect(pagerButton(element, 'Next').disabled).to.equal(true);
    });
  }

  it('repeats the author’s template in the light DOM, once also in a clone', async () => {
    await openShop();
    const element = list(
      'skus="D-400, A-100,D-400"',
      '<template><b><icm-product-name></icm-product-name></b> <icm-product-price></icm-product-price></template>',
    );
    await shows(element, '2 products Glass Carafe $36.00 Gooseneck Kettle $79.00');
    await expectAccessible(element);
    const clone = element.cloneNode(true);
    element.replaceWith(clone);
    await shows(clone, '2 products Glass Carafe $36.00 Gooseneck Kettle $79.00');
    expect(clone.querySelectorAll('b')).to.have.lengthOf(2);
  });

  it('shows the surrounding product’s links, and nothing where it has none', async () => {
    await openShop();
    const product = mount(
      '<icm-product sku="B-200"><icm-product-list links="accessory, upselling"></icm-product-list></icm-product>',
    ).firstChild;
    await lists(product, 'FILTER-100', 'D-400');
    product.sku = 'TEA-1';
    await eventually(() => expect(product.firstChild.matches(':state(empty)')).to.equal(true));
    expect(product.offsetHeight).to.equal(0);
  });

  it('asks for a master’s variations only when the shopper wants to choose', async () => {
    const shop = await openShop();
    const element = list('search="apron"');
    await shows(element, /^1 result for “apron” Linen Apron \$48\.00 Choose options$/);
    expect(await shop.calls('products/.*')).to.eql([]);
    await click(await usable(element, 'button'));
    await eventually(() => expect(focused().ariaLabel).to.equal('Sky'));
    await click(focused());
    await addToBasket(element);
    expect(await shop.lines()).to.eql(['1 APRON-SKY']);
  });

  it('never shows a late answer to an earlier search', async () => {
    const shop = await openShop();
    await shop.fail({ resource: 'products', delay: 400, times: 1 });
    const element = list('search="kettle"');
    await eventually(async () => expect(await shop.calls('products')).to.have.lengthOf(1));
    await expectAccessible(element);
    element.search = 'grinder';
    await eventually(async () => expect((await shop.calls('products')).map(({ status }) => status)).to.eql([200, 200]));
    await lists(element, 'C-300');
  });

  it('has designed empty and failed states', async () => {
    const shop = await openShop();
    const lines = recordConsole();
    await shows(list('search="<b>zebra"'), /^0 results for “<b>zebra” No products found/);
    await shows(list('category="pantry"'), 'The products could not be loaded');
    expect(lines.join()).to.contain('Unknown category "pantry"');
    await shop.fail({ status: 503 });
    const element = list('search="grinder"');
    await shows(element, /Try again$/);
    await expectAccessible(document.querySelectorAll('main'));
    await shop.call('clearFaults');
    await click(find(element, 'button'));
    await lists(element, 'C-300');
  });
});
