import { expect } from 'chai';
import {
  addToBasket,
  click,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  recordConsole,
  shows,
  usable,
  typeAndEnter,
} from '../../../../test/helpers.js';

async function basketWithKettle(switches) {
  const shop = await openShop(switches);
  const root = mount(
    '<icm-promo-code></icm-promo-code><icm-basket></icm-basket><icm-add-to-cart sku="A-100"></icm-add-to-cart>',
  );
  await addToBasket(root);
  const [promo, basket] = root.children;
  const enter = async (code) => {
    await usable(promo, '[part=button]');
    find(promo, 'input').select();
    await typeAndEnter(code);
  };
  return { shop, root, promo, basket, enter };
}

describe('<icm-promo-code>', () => {
  it('applies and removes codes, and the totals add up', async () => {
    const { root, promo, basket, enter } = await basketWithKettle({ shippingCost: 495 });
    await enter(' save5 ');
    await shows(promo, /Your code has been applied\. SAVE5$/);
    await enter('TEN%');
    await shows(basket, /Subtotal \$79\.00 Five off -\$5\.00 10% off -\$7\.90 Shipping \$4\.95 Total \$71\.05/);
    await expectAccessible(root);
    await usable(promo, '[part=button]');
    await click(find(promo, '[aria-label="Remove: TEN%"]'));
    await enter('SHIPFREE');
    await shows(basket, /Five off -\$5\.00 Shipping \$0\.00 Total \$74\.00/);
    expect(focused().id).to.equal('code');
  });

  it('gives ICM’s reason for a refusal, and keeps the code for correction', async () => {
    const { root, promo, enter } = await basketWithKettle();
    recordConsole();
    await enter('<b>');
    await shows(promo, /We do not know this code\.$/);
    expect([find(promo, 'input').value, find(promo, 'input').ariaInvalid]).to.eql(['<b>', 'true']);
    await expectAccessible(root);
  });

  it('brings a gift, which like a fixed line has no controls', async () => {
    const { basket, enter } = await basketWithKettle();
    await addToBasket(mount('<icm-add-to-cart sku="FIXED-1"></icm-add-to-cart>'));
    await enter('GIFT');
    await shows(
      basket,
      /Tin Deposit \$2\.00 \$2\.00 each × 1 Coffee Scoop \$0\.00 instead of \$12\.00 Free gift × 1 Subtotal \$81\.00/,
    );
    expect(findAll(basket, 'icm-basket-line').map((line) => findAll(line, 'button').length)).to.eql([3, 0, 0]);
  });
});
