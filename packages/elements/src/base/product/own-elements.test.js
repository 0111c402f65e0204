import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { ProductController, ProductProvider, registerDisplayProvider } from '../../../dist/entries/index.js';
import { skuFromUrl } from '../../../dist/base/product/sku-from.js';
import { eventually, find, mount, openShop, recordConsole, shows } from '../../../test/helpers.js';

describe('a developer’s own elements', () => {
  it('read a context, whose fields load on first use', async () => {
    customElements.define(
      'my-stock',
      class extends LitElement {
        product = new ProductController(this);
        render() {
          return html`${this.product.context?.stock?.availableStock} left`;
        }
      },
    );
    const shop = await openShop();
    await shows(mount('<icm-product sku="FILTER-100"><my-stock></my-stock></icm-product>'), '5 left');
    expect((await shop.call('requests')).map(({ resource }) => resource)).to.have.members([
      'configurations',
      'inventories',
    ]);
  });

  it('provide one, also when they are defined after their children', async () => {
    await openShop();
    const root = mount(`<my-tile sku="A-100"><icm-product-name></icm-product-name></my-tile>
      <my-tile><icm-product sku="D-400" propagate></icm-product></my-tile>`);
    await root.querySelector('icm-product').updateComplete;
    customElements.define(
      'my-tile',
      class extends LitElement {
        static properties = { sku: {} };
        product = new ProductProvider(this);
        render() {
          return html`<slot></slot> <icm-product-price></icm-product-price>`;
        }
      },
    );
    await shows(root, 'Gooseneck Kettle $79.00 $36.00');
  });
});

describe('display properties', () => {
  const ALL =
    ['name', 'price', 'sku', 'availability'].map((name) => `<icm-product-${name}></icm-product-${name}>`).join(' ') +
    '<icm-quantity></icm-quantity><icm-add-to-cart></icm-add-to-cart>';

  it('are switched off by attribute, and an unknown one is named', async () => {
    const shop = await openShop();
    const lines = recordConsole();
    const root = mount(
      `<icm-product sku="A-100" hide="add-to-basket, inventory sku prise" read-only>${ALL}</icm-product>`,
    );
    await shows(root, 'Gooseneck Kettle $79.00 Quantity: 1');
    await eventually(() => expect(lines.join()).to.contain('hide="prise" is no display property'));
    root.firstChild.hide = 'name price quantity';
    await shows(root, 'A-100 In stock Add to cart');
    expect(await shop.lines()).to.eql([]);
  });

  it('follow a shop’s providers, which cannot switch on what a rule switched off', async () => {
    await openShop();
    const lines = recordConsole();
    const root = mount(`<icm-product sku="A-100">${ALL}</icm-product><icm-product sku="E-500">${ALL}</icm-product>`);
    await shows(root, /Add to cart.*Sold out/);
    const removers = [
      registerDisplayProvider(({ price }) => ({ addToBasket: !(price?.amount.value > 60), quantity: true })),
      registerDisplayProvider(() => JSON.parse('{')),
    ];
    await shows(root, 'Gooseneck Kettle $79.00 A-100 In stock Brew Scale $58.00 E-500 Out of stock Sold out');
    expect(find(root.lastChild, 'input')).to.equal(undefined);
    await eventually(() => expect(lines).to.have.lengthOf(1));
    for (const remove of removers) remove();
    await shows(root, /Add to cart/);
  });
});

describe('sku-from', () => {
  const start = location.href;
  afterEach(() => history.replaceState(null, '', start));

  it('reads parameters and patterns', () => {
    for (const [source, url, sku] of [
      ['?sku', '/x?sku=A%2FB', 'A/B'],
      ['SKU', '/x?SKU=A%2BB', 'A+B'],
      ['/p/:sku', '/en/p/50%25/?a=b', '50%'],
      ['/p/:sku', '/p/A+B', 'A+B'],
      ['/p/:sku', '/shop/A', undefined],
      ['/p/:sku', '/p/A/reviews', undefined],
      ['/:category/*-prd:sku.html', '/tea/green-tea-prdT-1.html', 'T-1'],
      ['/größe (1)/:sku', '/größe (1)/A', 'A'],
      ['#/item/:sku', '/#/item/A%20B?tab=2', 'A B'],
    ]) {
      expect(skuFromUrl(source, new URL(url, 'https://a.example')), `${source} ${url}`).to.equal(sku);
    }
  });

  for (const way of ['the Navigation API', 'polling']) {
    it(`follows client-side navigation by ${way}`, async () => {
      await openShop();
      if (way === 'polling') window.navigation = undefined;
      const root = mount('<icm-product sku-from="?item"><icm-product-price></icm-product-price></icm-product>');
      for (const [item, price] of [
        ['A-100', '$79.00'],
        ['D-400', '$36.00'],
      ]) {
        history.pushState(null, '', `${start}&item=${item}`);
        await shows(root, price);
      }
      history.back();
      await shows(root, '$79.00');
      history.pushState(null, '', start);
      await eventually(() => expect(root.firstChild.sku).to.equal(undefined));
      await shows(root, '');
    });
  }
});
