import { expect } from 'chai';
import {
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  recordConsole,
  shows,
  textOf,
} from '../../../../test/helpers.js';

const element = (name, sku, attributes = '') =>
  mount(`<icm-product-${name} sku="${sku}" ${attributes}></icm-product-${name}>`).firstChild;
const isEmpty = (each) => eventually(() => expect([each.matches(':state(empty)'), textOf(each)]).to.eql([true, '']));

describe('the elements that show one fact', () => {
  it('show it', async () => {
    const { url } = await openShop();
    await shows(element('sku', 'A-100', 'with-label'), 'SKU A-100');
    await shows(element('label', 'B-200'), 'Sale');
    await shows(element('shipment', 'A-100'), 'Ready to ship in 1–3 days');
    await shows(element('shipment', 'BEANS-250'), 'Ready to ship in 1 day');
    await shows(element('description', 'A-100'), 'A slow, steady pour for any hob.');
    await shows(
      element('promotions', 'A-100'),
      'Free shipping on this item Details Standard delivery, to one address.',
    );
    await shows(element('attributes', 'BEANS-250'), 'Origin Honduras, Guatemala');
    await shows(
      element('attributes', 'A-100', 'names="Capacity, Material"'),
      'Capacity 0.9 l Material Stainless steel',
    );
    const [rating, attachments] = [element('rating', 'C-300'), element('attachments', 'A-100')];
    await shows(rating, '1 review');
    expect(find(rating, 'svg').ariaLabel).to.equal('Rated 5 out of 5');
    await shows(attachments, /^Care guide/);
    expect(find(attachments, 'a').href).to.equal(`${url}/INTERSHOP/static/WFS/manuals/care.pdf`);
    await expectAccessible(document.querySelectorAll('main'));
  });

  it('write each type of attribute in the shopper’s format', async () => {
    await openShop({}, { locale: 'de_DE' });
    const expected =
      'Material Edelstahl Füllmenge 0,9 l Spülmaschinenfest Nein Garantie in Jahren 5 Ersatzdeckel 9,50 $ Erstmals gefertigt 01.03.2021';
    await shows(element('attributes', 'A-100'), expected);
  });

  it('show nothing where the product has none', async () => {
    await openShop();
    for (const name of ['label', 'rating', 'promotions', 'attributes', 'attachments', 'variations', 'parts'])
      await isEmpty(element(name, 'TEA-1'));
    for (const sku of ['E-500', 'MUG', 'SET-BREW']) await isEmpty(element('shipment', sku));
  });

  it('say when a section could not be loaded', async () => {
    await (await openShop()).fail({ resource: 'products', status: 403 });
    const lines = recordConsole();
    const root = mount(
      '<icm-product sku="A-100"><icm-product-attributes></icm-product-attributes><icm-product-label></icm-product-label></icm-product>',
    );
    await shows(root, 'This part could not be loaded.');
    expect(lines).to.have.lengthOf(1);
  });

  it('keep nothing of ICM’s HTML that runs, styles or tracks', async () => {
    await openShop();
    const root = mount(`<icm-product sku="XSS-1"><icm-product-description long></icm-product-description>
      <icm-product-promotions></icm-product-promotions><icm-product-attributes></icm-product-attributes></icm-product>`);
    await shows(root, 'Kept text. No link A link Offer <i>Name</i> <u>Value</u>');
    expect(findAll(root, '.rich *').map((node) => node.cloneNode().outerHTML)).to.eql([
      '<p></p>',
      '<em></em>',
      '<a href="https://example.com/care" rel="noopener"></a>',
    ]);
    expect(findAll(root, 'a')).to.have.lengthOf(1);
  });
});
