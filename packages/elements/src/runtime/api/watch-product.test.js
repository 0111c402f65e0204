import { expect } from 'chai';
import { watchProduct } from '../../../dist/entries/index.js';
import { eventually, mount, openShop, shows } from '../../../test/helpers.js';

function watch(element) {
  const seen = [];
  const stop = watchProduct(element, ({ sku, quantity, price }) =>
    seen.push([sku, quantity, price?.amount.value].join()),
  );
  return { seen, stop, sees: (expected) => eventually(() => expect(seen.at(-1)).to.equal(expected)) };
}

describe('watchProduct', () => {
  it('calls back at once, after each change, and no more once stopped', async () => {
    await openShop();
    const product = mount(
      '<icm-product sku="A-100"><icm-product-price></icm-product-price><p></p></icm-product>',
    ).firstChild;
    await shows(product, '$79.00');
    const { seen, stop, sees } = watch(product.querySelector('p'));
    expect(seen).to.eql(['A-100,1,79']);
    product.context.quantity = 3;
    await sees('A-100,3,79');
    product.sku = 'D-400';
    await sees('D-400,1,36');
    stop();
    product.sku = 'C-300';
    await shows(product, '$119.00');
    expect(seen.at(-1)).to.equal('D-400,1,36');
  });

  it('gives an element that opens a context its own, and follows a change of shop', async () => {
    await openShop();
    const root = mount(
      '<icm-shop><icm-product sku="C-300"><icm-product-card sku="A-100"></icm-product-card></icm-product></icm-shop>',
    );
    const { sees } = watch(root.querySelector('icm-product-card'));
    await sees('A-100,1,79');
    root.firstChild.currency = 'EUR';
    await sees('A-100,1,74');
  });

  it('waits for an element to enter the page, and for a provider that is defined later', async () => {
    await openShop();
    const note = document.createElement('p');
    const { seen, sees } = watch(note);
    const root = mount('<late-product sku="A-100"></late-product>');
    root.firstChild.append(note);
    await new Promise((resume) => setTimeout(resume, 250));
    expect(seen).to.eql([]);
    customElements.define('late-product', class extends customElements.get('icm-product') {});
    await sees('A-100,1,79');
  });

  it('lets the listener change the context', async () => {
    await openShop();
    const product = mount('<icm-product sku="A-100" read-only><icm-quantity></icm-quantity></icm-product>').firstChild;
    watchProduct(product, (context) => (context.quantity = 4));
    await shows(product, 'Quantity: 4');
  });

  it('names what is wrong with a selector that found nothing', () => {
    expect(() => watchProduct(null, () => {})).to.throw('watchProduct needs an element, but got null.');
  });
});
