import { expect } from 'chai';
import {
  addToBasket,
  choose,
  control,
  eventually,
  expectAccessible,
  find,
  mount,
  openShop,
  press,
  shows,
} from '../../../../test/helpers.js';

describe('icm-product-warranty', () => {
  it('goes from the detail to the basket’s line and the summary, and is changed and removed on the line', async () => {
    await openShop({ warrantyTotals: 'apart' }, { features: 'guestCheckout' });
    const root = mount(
      '<icm-product-detail sku="PRESS-1"></icm-product-detail><icm-basket></icm-basket><icm-order-summary></icm-order-summary>',
    );
    const [detail, basket, summary] = root.children;
    expect((await control(detail, 'No added warranty')).checked).to.equal(true);
    await press(detail, '2-year');
    await addToBasket(detail);
    for (const each of [basket, summary])
      await shows(each, /2-year breakage cover \+ \$6\.00.* Subtotal \$55\.00 .*Total \$55\.00/);

    find(basket, 'summary').click();
    await expectAccessible(root);
    choose(await control(basket, 'Warranty'), '5-year');
    await shows(basket, /5-year full cover \+ \$14\.00.* Total \$63\.00/);
    choose(await control(basket, 'Warranty'), 'No added');
    await shows(basket, /Add a warranty .* Total \$49\.00/);
  });

  it('drops the choice when the SKU changes, and is empty for a product without any', async () => {
    await openShop();
    const root = mount('<icm-product sku="PRESS-1"><icm-product-warranty></icm-product-warranty></icm-product>');
    await press(root, '5-year');
    root.firstChild.sku = 'MOKA-3';
    await shows(root, 'Warranty No added warranty 5-year full cover + $14.00');
    expect(find(root, ':checked').value).to.equal('');
    root.firstChild.sku = 'D-400';
    await eventually(() => expect(find(root, 'icm-product-warranty').matches(':state(empty)')).to.equal(true));
  });
});
