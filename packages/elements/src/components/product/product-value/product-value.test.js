import { expect } from 'chai';
import { eventually, mount, openShop, recordConsole, shows, textOf } from '../../../../test/helpers.js';

const value = (sku, field) =>
  mount(`<icm-product-value sku="${sku}" field="${field}"><i slot="fallback">none</i></icm-product-value>`).firstChild;

describe('<icm-product-value>', () => {
  it('shows any field as text', async () => {
    await openShop();
    for (const [sku, field, text] of [
      ['A-100', 'product.manufacturer', 'Fernhollow'],
      ['A-100', 'product.attributes.Capacity', '0.9 l'],
      ['A-100', 'links.crossselling', 'BEANS-250, MUG'],
      ['A-100', 'price.list', 'none'],
      ['B-200', 'prices.listPrice', '$32.00'],
      ['MUG', 'price', '$18.00 – $22.00'],
      ['MUG-INK-L', 'productMaster.name', 'Stoneware Mug'],
      ['PRINT', 'variationCount', '54'],
      ['KIT-POUR', 'parts.length', '4'],
      ['C-300', 'maxQuantity', '3'],
      ['E-500', 'inventory.inStock', 'No'],
    ]) {
      await shows(value(sku, field), text);
    }
    await shows(value('XSS-1', 'product.name'), /^Tin <b>bold/);
  });

  it('reaches no code and no internals, and names a faulty field', async () => {
    await openShop();
    const lines = recordConsole();
    for (const field of [
      'product.constructor.name',
      'product.__proto__',
      'product.ownPrice',
      'shop.settings.url',
      'constructor',
    ]) {
      await shows(value('A-100', field), 'none');
    }
    expect(lines.join()).to.contain('field="shop.settings.url" is no context field');
  });
});

describe('<icm-if>', () => {
  const branch = (attributes) => mount(`<icm-if ${attributes}>yes<i slot="else">no</i></icm-if>`).firstChild;

  it('tests a field, its negation, a value or a feature', async () => {
    await openShop({}, { features: 'compare, wishlists' });
    const lines = recordConsole();
    for (const [attributes, text] of [
      ['sku="B-200" field="price.list"', 'yes'],
      ['sku="A-100" field="price.list"', 'no'],
      ['sku="E-500" field="stock.inStock" not', 'yes'],
      ['sku="E-500" field="!stock.inStock"', 'yes'],
      ['sku="TEA-1" field="promotions"', 'no'],
      ['sku="KIT-POUR" field="product.type" equals="bundle"', 'yes'],
      ['sku="MUG" field="displayProperties.addToBasket"', 'no'],
      ['feature="wishlists"', 'yes'],
      ['feature="!compare"', 'no'],
      ['sku="B-200" field="price.list" feature="rating"', 'no'],
    ]) {
      await shows(branch(attributes), text);
    }
    expect(lines).to.eql([]);
  });

  it('shows neither branch while it cannot know', async () => {
    await (await openShop()).fail({ resource: 'inventories', status: 403, delay: 100 });
    const lines = recordConsole();
    const element = branch('sku="A-100" field="stock.inStock" not');
    await element.updateComplete;
    expect(textOf(element)).to.equal('');
    await eventually(() => expect(lines).to.have.lengthOf(1));
    expect(textOf(element)).to.equal('');
  });
});
