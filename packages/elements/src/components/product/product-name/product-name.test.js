import { expect } from 'chai';
import { expectAccessible, find, mount, openShop, recordConsole, shows } from '../../../../test/helpers.js';

describe('<icm-product-name>', () => {
  it('shows markup in a name as text', async () => {
    await openShop();
    const root = mount('<icm-product-name sku="XSS-1"></icm-product-name>');
    await shows(root, /<img src=x onerror=/);
    expect(find(root, 'img, b')).to.equal(undefined);
  });

  it('names its link while loading', async () => {
    await (await openShop()).fail({ mode: 'hang' });
    recordConsole();
    await expectAccessible(mount('<a href="/"><icm-product-name sku="A-100"></icm-product-name></a>'));
  });

  it('shows the author’s fallback only on failure, and swallowed content always', async () => {
    await openShop();
    recordConsole();
    const name = (sku) =>
      `<p><icm-product-name sku="${sku}"><i slot="fallback">A kettle</i> is here</icm-product-name></p>`;
    await shows(mount(name('A-100') + name('GONE')), 'Gooseneck Kettle is here A kettle is here');
  });
});
