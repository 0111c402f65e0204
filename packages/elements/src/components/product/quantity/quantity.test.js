import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addToBasket,
  click,
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  shows,
  type,
} from '../../../../test/helpers.js';

async function quantityOf(sku) {
  const root = mount(
    `<icm-product sku="${sku}"><icm-quantity></icm-quantity><icm-add-to-cart></icm-add-to-cart></icm-product>`,
  );
  const element = find(root, 'icm-quantity');
  await eventually(() => expect(element.matches(':state(ready)')).to.equal(true));
  return { root, element, input: find(root, 'input') };
}

describe('<icm-quantity>', () => {
  it('starts at the minimum, steps by pointer and keys, and sets what is added', async () => {
    const shop = await openShop();
    const { root, input } = await quantityOf('CUP-ESP');
    await eventually(() => expect(input.value).to.equal('2'));
    await click(find(root, '[part=decrease]'));
    await click(find(root, '[part=increase]'));
    expect(input.value).to.equal('4');
    input.focus();
    for (const press of ['ArrowUp', 'ArrowUp', 'ArrowDown']) await sendKeys({ press });
    await addToBasket(root);
    expect(await shop.lines()).to.eql(['6 CUP-ESP']);
  });

  it('explains each broken rule, keeps what was typed, and blocks the add', async () => {
    const shop = await openShop();
    const { root, element, input } = await quantityOf('CUP-ESP');
    for (const [typed, message] of [
      ['abc', 'Enter a number, such as 2.'],
      ['-1', 'The minimum is 2.'],
      ['102', 'The maximum is 100.'],
      ['3', 'Sold in multiples of 2.'],
    ]) {
      type(input, typed);
      await shows(element, message);
      expect([input.value, input.ariaInvalid]).to.eql([typed, 'true']);
    }
    // It is disabled until the price has come.
    await eventually(() => find(root, 'icm-add-to-cart').shadowRoot.querySelector('button:enabled').click());
    await shows(root, /cannot be ordered/);
    expect(await shop.calls('.*', 'POST')).to.eql([]);
    await expectAccessible(root);
    type(input, ' 4,0');
    await shows(root, 'Add to cart');
  });

  it('takes fractions of a packing unit, in the shopper’s format', async () => {
    const shop = await openShop({}, { locale: 'de_DE' });
    const { root, element, input } = await quantityOf('BEANS-LOOSE');
    await shows(element, 'kg');
    expect(input.value).to.equal('0,5');
    type(input, '1,3');
    await shows(element, 'kg Nur in Vielfachen von 0,25 erhältlich.');
    await click(find(root, '[part=increase]'));
    await addToBasket(root);
    const [{ body }] = await shop.calls('baskets/.*/items', 'POST');
    expect(JSON.parse(body)).to.eql([{ product: 'BEANS-LOOSE', quantity: { value: 1.5, unit: 'kg' } }]);
  });

  it('shows nothing for a product that is sold out, a master or a set', async () => {
    await openShop();
    const root = mount(
      ['E-500', 'MUG', 'SET-BREW'].map((sku) => `<icm-quantity sku="${sku}"></icm-quantity>`).join(''),
    );
    await eventually(() => expect(root.querySelectorAll(':state(empty)')).to.have.lengthOf(3));
    expect(find(root, 'input')).to.equal(undefined);
  });
});
