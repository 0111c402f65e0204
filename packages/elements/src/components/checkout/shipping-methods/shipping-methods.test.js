import { expect } from 'chai';
import { basket } from '../../../../dist/entries/index.js';
import {
  autofill,
  openCheckout,
  order,
  orderNumber,
  pick,
  radios,
  SALEM,
  totalIs,
} from '../../../../test/checkout-helpers.js';
import { control, eventually, expectAccessible, find, focused, shows, type } from '../../../../test/helpers.js';

describe('icm-shipping-methods', () => {
  it('shows costs and times, and drops a method that no longer serves the address', async () => {
    const { root, held } = await openCheckout();
    const methods = await eventually(() => find(root, 'icm-shipping-methods').shadowRoot.host);
    await autofill(root, SALEM);
    await shows(methods, /Standard delivery Free 3–5 days.*Express delivery \$12.00 1–2 days/);
    await pick(root, 'Express delivery');
    await totalIs(root, '$91.00');
    await autofill(root, { country: 'FR', 'postal-code': '75001' });
    await eventually(() => expect(radios(methods)).to.eql(['Standard delivery']));
    await eventually(async () => expect((await held()).shippingMethod).to.equal('STD_GROUND'));
    expect(find(methods, '[type=radio]').checked).to.equal(true);
  });

  it('takes a desired date within the shop’s rules, for lines that are added later too', async () => {
    const { root, orders } = await openCheckout({ switches: { desiredDeliveryDate: 'shipping' } });
    await autofill(root, SALEM);
    const date = await control(root, 'Desired delivery date');
    type(date, '2020-01-06');
    await order(root);
    await shows(root, /Choose .* or later/);
    await eventually(() => expect(focused()).to.equal(date));
    await expectAccessible(root);
    type(date, date.min);
    await basket.add('B-200');
    await totalIs(root, '$103.00');
    await order(root);
    await orderNumber(root);
    expect((await orders())[0].lines.map(({ desiredDelivery }) => desiredDelivery.slice(0, 10))).to.eql([
      date.min,
      date.min,
    ]);
  });
});
