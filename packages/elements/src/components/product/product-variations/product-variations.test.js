import { sendKeys } from '@web/test-runner-commands';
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
  type,
  usable,
} from '../../../../test/helpers.js';

async function chooser(sku, attributes = '') {
  const product =
    mount(`<icm-product sku="${sku}" ${attributes}><icm-product-sku></icm-product-sku><icm-product-variations></icm-product-variations>
    <icm-quantity></icm-quantity><icm-add-to-cart></icm-add-to-cart></icm-product>`).firstChild;
  await eventually(() => expect(product.children[1].matches(':state(ready)')).to.equal(true));
  return { product, current: product.firstChild, variations: product.children[1] };
}

const radio = (root, label) => findAll(root, '[type=radio]').find(({ ariaLabel }) => ariaLabel.startsWith(label));

describe('<icm-product-variations>', () => {
  it('opens the default variation, marks other combinations, and moves to the nearest', async () => {
    const shop = await openShop();
    const { product, current } = await chooser('MUG');
    await shows(current, 'MUG-SAGE-S');
    expect(findAll(product, '[type=radio]').map(({ ariaLabel }) => ariaLabel)).to.eql([
      'Sage',
      'Clay',
      'Ink (in another combination)',
    ]);
    await expectAccessible(product);
    const events = recordEvents('icm-product-change');
    type(await usable(product, '[role=spinbutton]'), '5');
    await click(radio(product, 'Ink'));
    await shows(current, 'MUG-INK-L');
    expect([product.sku, find(product, 'select').selectedOptions[0].text, events.at(-1).detail]).to.eql([
      'MUG-INK-L',
      'Large',
      { sku: 'MUG-INK-L', quantity: 1, changed: 'sku' },
    ]);
    await addToBasket(product);
    expect(await shop.lines()).to.eql(['1 MUG-INK-L']);
    expect(await shop.calls('products/MUG/variations')).to.have.lengthOf(1);
  });

  it('works by keyboard, and keeps the focus', async () => {
    await openShop({ latency: 20 });
    const { product, current } = await chooser('MUG-SAGE-L');
    radio(product, 'Sage').focus();
    await sendKeys({ press: 'ArrowRight' });
    await shows(product, /^MUG-CLAY-L .*Sold out$/);
    await sendKeys({ press: 'ArrowRight' });
    await shows(current, 'MUG-INK-L');
    expect(focused().ariaLabel).to.equal('Ink');
  });

  for (const advancedVariations of ['true', 'unset']) {
    it(`stays on the master where advanced handling is ${advancedVariations}`, async () => {
      await openShop({ advancedVariations });
      const { product, current } = await chooser('MUG');
      await shows(product, /^MUG .*Choose options$/);
      expect([find(product, 'a'), find(product, ':checked[type=radio]'), find(product, 'select').value]).to.eql([
        undefined,
        undefined,
        '',
      ]);
      await click(radio(product, 'Clay'));
      await shows(current, 'MUG-CLAY-S');
    });
  }

  it('offers selects for flat attributes, past the first fifty variations', async () => {
    await openShop({ generation: '7.10' });
    const { product, current } = await chooser('PRINT');
    await shows(current, 'PRINT-CLAY-40');
    choose(findAll(product, 'select')[0], 'Oat');
    await shows(current, 'PRINT-OAT-40');
    choose(findAll(product, 'select')[1], '70 cm');
    await shows(current, 'PRINT-OAT-70');
  });

  it('shows image swatches with their names', async () => {
    await openShop();
    const { product, variations } = await chooser('APRON');
    await shows(variations, 'Color Sky Ochre Fern');
    await eventually(() =>
      expect(findAll(product, 'img').filter(({ naturalWidth }) => naturalWidth)).to.have.lengthOf(3),
    );
    await expectAccessible(product);
  });

  it('leaves a way back from a variation that does not load', async () => {
    await (await openShop({ generation: '7.10' })).fail({ resource: 'products/MUG-SAGE-L', status: 404 });
    recordConsole();
    const { product } = await chooser('MUG-SAGE-S');
    choose(findAll(product, 'select')[1], 'Large');
    await shows(product, /Unavailable$/);
    choose(findAll(product, 'select')[1], 'Small');
    await shows(product, /Add to cart$/);
  });

  it('is text in a read-only context', async () => {
    await openShop();
    await shows((await chooser('MUG-CLAY-S', 'read-only')).variations, 'Color: Clay Size: Small');
  });
});
