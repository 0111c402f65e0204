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
} from '../../test/helpers.js';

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
    expect(input.value).to.equal('2');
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
    find(root, 'icm-add-to-cart').shadowRoot.querySelector('button').click();
    await shows(root, /cannot be ordered/);
    expect(await shop.calls('.*', 'POST')).to.eql([]);
    await expectAccessible(root);
    type(input, ' 4,0');
    await shows(root, 'Add to cart');
  });

  it('is disabled for a product that is sold out', async () => {
    await openShop();
    const { input } = await quantityOf('E-500');
    await eventually(() => expect(input.disabled).to.equal(true));
  });
});
