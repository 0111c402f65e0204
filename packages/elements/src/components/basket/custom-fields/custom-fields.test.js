import { expect } from 'chai';
import {
  addToBasket,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  recordConsole,
  shows,
  type,
  usable,
} from '../../../../test/helpers.js';

describe('<icm-custom-fields>', () => {
  it('takes its labels and hints from the page’s locale', async () => {
    await openShop({ customFields: 'merged' }, { locale: 'de_DE' });
    const root = mount('<icm-custom-fields sku="A-100"></icm-custom-fields>');
    await shows(root, 'Gravur Wenige Worte. Anmerkung');
  });

  it('keeps the configuration’s labels where ICM has no others to give', async () => {
    const shop = await openShop({ customFields: 'merged' }, { locale: 'de_DE' });
    await shop.call('fail', { resource: 'localizations', status: 404 });
    await shows(mount('<icm-custom-fields sku="A-100"></icm-custom-fields>'), 'Engraving A few words. Note');
  });

  for (const customFields of ['merged', 'repeated']) {
    it(`shows the basket’s visible fields in order, and saves them (${customFields} definitions)`, async () => {
      const shop = await openShop({ customFields });
      const root = mount('<icm-custom-fields></icm-custom-fields>');
      await shows(root, 'Your reference Note');
      type(find(root, 'input'), ' PO <7> ');
      await shows(root, 'Your reference Saved. Note Sales channel Web');
      expect(findAll(root, 'input').map(({ value }) => value)).to.eql(['PO <7>', '']);
      await expectAccessible(root);
      type(find(root, 'input'), '');
      await eventually(async () =>
        expect((await shop.call('baskets'))[0].customFields).to.not.have.property('reference'),
      );
    });
  }

  it('reports a field that ICM ignored, and keeps what was typed', async () => {
    const shop = await openShop({ customFields: 'merged' });
    const lines = recordConsole();
    const root = mount('<icm-custom-fields></icm-custom-fields>');
    const input = await usable(root, 'input');
    await shop.call('configure', { customFields: 'off' });
    type(input, 'PO-7');
    await shows(root, /The shop did not accept this field\./);
    expect([input.value, input.ariaInvalid]).to.eql(['PO-7', 'true']);
    expect(lines.join()).to.contain('ICM ignored the custom field "reference"');
  });

  it('takes a line’s values before the add, which the basket then shows and changes', async () => {
    const shop = await openShop({ customFields: 'merged' });
    const root = mount(
      '<icm-product sku="A-100"><icm-custom-fields></icm-custom-fields><icm-add-to-cart></icm-add-to-cart></icm-product><icm-basket></icm-basket>',
    );
    const [product, basket] = root.children;
    type(await usable(product, 'input'), 'For Sam');
    expect(await shop.calls('.*', 'POST')).to.eql([]);
    await addToBasket(product);
    await shows(await usable(basket, 'summary'), 'Engraving: For Sam');
    find(basket, 'details').open = true;
    type(findAll(basket, '.input')[1], 'Gift-wrap');
    await shows(find(basket, 'summary'), 'Engraving: For Sam · Note: Gift-wrap');
    await expectAccessible(root);
    product.sku = 'B-200';
    await eventually(() => expect(find(product, 'input').value).to.equal(''));
  });

  it('shows nothing on an ICM without definitions', async () => {
    await openShop();
    const root = mount('<icm-custom-fields></icm-custom-fields><icm-basket-total></icm-basket-total>');
    await shows(root, '$0.00');
    expect(root.firstChild.matches(':state(empty)')).to.equal(true);
  });
});
