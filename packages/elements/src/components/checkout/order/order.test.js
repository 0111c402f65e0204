import { basket, signOut } from '../../../../dist/entries/index.js';
import { autofill, openCheckout, order, orderNumber, SALEM, totalIs } from '../../../../test/checkout-helpers.js';
import { expectAccessible, mount, openShop, shows, signInAs, submit } from '../../../../test/helpers.js';

describe('icm-order', () => {
  it('becomes a guest’s receipt, with the discount and no estimate', async () => {
    const { root } = await openCheckout({ markup: '<icm-checkout></icm-checkout>' });
    const receipt = mount('<icm-order></icm-order>');
    await shows(receipt, 'There is no order to show');
    await basket.addCode('SAVE5');
    await autofill(root, SALEM);
    await totalIs(root, '$74.00');
    await order(root);
    const number = await orderNumber(root);
    await shows(
      receipt,
      new RegExp(
        `Order number ${number} .*Subtotal \\$79.00 .* -\\$5.00 Shipping Free Total \\$74.00 Includes \\$5.64 tax.$`,
      ),
    );
  });

  it('shows an order by its id to its customer alone', async () => {
    const { call } = await openShop();
    await call('addOrders', 'private@example.com', 1);
    const [{ id, documentNumber }] = await call('orders');
    const root = mount(`<icm-order order-id="${id}"></icm-order>`);
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await shows(root, new RegExp(`^Order Order number ${documentNumber} `));
    await expectAccessible(root);
    await signOut();
    await signInAs('business');
    await shows(root, 'There is no order to show');
  });
});
