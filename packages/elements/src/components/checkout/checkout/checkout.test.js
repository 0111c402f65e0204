import { expect } from 'chai';
import { basket, signOut } from '../../../../dist/entries/index.js';
import {
  autofill,
  field,
  openCheckout,
  order,
  orderNumber,
  pick,
  SALEM,
  totalIs,
} from '../../../../test/checkout-helpers.js';
import {
  control,
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  recordEvents,
  shows,
  submit,
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

describe('icm-checkout', () => {
  it('takes a guest from autofill to an order number, and tells the page once', async () => {
    const placed = recordEvents('icm-order-placed');
    const lines = recordConsole();
    const { root, orders } = await openCheckout();
    await totalIs(root, '$79.00');
    await expectAccessible(root);
    await autofill(root, SALEM);
    await order(root);
    const number = await orderNumber(root);
    const [made, ...others] = await orders();
    expect([made.documentNumber, made.total, made.paymentMethod, others]).to.eql([number, 7900, 'INVOICE', []]);
    expect(made.shippingAddress).to.include({ city: 'Salem', mainDivisionCode: 'OR', email: 'ada@example.com' });
    expect(placed.map(({ detail }) => detail.documentNumber)).to.eql([number]);
    await shows(root, /Thank you for your order.*Ada Reed 1 Elm St Salem, OR 97301.*Gooseneck Kettle.*Total \$79.00/);
    await eventually(() => expect(textOf(focused())).to.match(/^Thank you/));
    await expectAccessible(root);
    expect(lines).to.eql([]);

    await basket.add('B-200');
    await totalIs(root, '$24.00');
    expect((await field(root, 'given-name')).value).to.equal('');
  });

  it('works as five parts in any order', async () => {
    const tags = ['place-order', 'order-summary', 'payment-methods', 'shipping-methods', 'checkout-address'];
    const { root, orders } = await openCheckout({ markup: tags.map((tag) => `<icm-${tag}></icm-${tag}>`).join('') });
    await autofill(root, SALEM);
    await pick(root, 'Express delivery');
    await totalIs(root, '$91.00');
    await shows(root, /To pay \$91.00/);
    await order(root);
    await orderNumber(root);
    expect((await orders()).map(({ total, shippingMethod }) => [total, shippingMethod])).to.eql([[9100, 'EXPRESS']]);
  });

  it('leads the focus to what is missing, one thing after the other, and orders nothing', async () => {
    const { root, calls } = await openCheckout();
    const pressOnly = async () => (await usable(root, '[part=place-order]')).click();
    await pressOnly();
    await eventually(() => expect(focused().autocomplete).to.equal('email'));
    await shows(root, /Email This is required/);
    await expectAccessible(root);
    await autofill(root, SALEM);
    await pressOnly();
    await eventually(() => expect(focused().type).to.equal('checkbox'));
    await shows(root, /Please accept the terms/);
    await expectAccessible(root);
    expect(await calls('orders', 'POST')).to.eql([]);
  });

  it('asks for no terms where the shop wants none', async () => {
    const { root } = await openCheckout({ switches: { termsAndConditions: false } });
    await autofill(root, SALEM);
    expect(find(root, '[part=terms]')).to.equal(undefined);
    await press(root, 'Order and pay');
    await orderNumber(root);
  });

  it('shows a total that has changed unseen, and orders at the second press', async () => {
    const { root, call, orders, held } = await openCheckout();
    await autofill(root, SALEM);
    await eventually(async () => expect((await held()).invoiceAddress.city).to.equal('Salem'));
    await shows(root, /Express delivery/);
    await call('setPrice', 'A-100', 8500);
    await order(root);
    await eventually(() => expect(textOf(focused())).to.match(/^The total is now \$85.00. Nothing was ordered/));
    await totalIs(root, '$85.00');
    await expectAccessible(root);
    expect(await orders()).to.eql([]);
    await order(root);
    await orderNumber(root);
    expect((await orders()).map(({ total }) => total)).to.eql([8500]);
  });

  it('orders once for many presses, also when the answer is lost', async () => {
    const placed = recordEvents('icm-order-placed');
    const { root, fail, orders, calls } = await openCheckout();
    await fail({ resource: 'orders', method: 'POST', mode: 'lose-answer' });
    await autofill(root, SALEM);
    await order(root);
    for (let presses = 0; presses < 3; presses++) find(root, '[part=place-order]').click();
    expect(await orderNumber(root)).to.equal((await orders())[0].documentNumber);
    expect([(await calls('orders', 'POST')).length, placed.length]).to.eql([1, 1]);
  });

  it('takes no edit once the order is on its way, and tries a typed code before it', async () => {
    const { root, fail, calls, orders } = await openCheckout();
    await autofill(root, SALEM);
    (await control(root, 'Promotion code')).value = 'SAVE5';
    await order(root);
    await totalIs(root, '$74.00');
    expect(await orders()).to.eql([]);
    await fail({ resource: 'baskets/*/validations', delay: 500 });
    await order(root);
    await eventually(async () => expect((await calls('baskets/[^/]+/validations', 'POST')).length).to.equal(1));
    const street = await field(root, 'address-line1');
    street.focus();
    expect(focused()).not.to.equal(street);
    await orderNumber(root);
  });

  it('says so when it cannot tell, and finds out when it can', async () => {
    recordConsole();
    const { root, fail, call } = await openCheckout({ switches: { guestOrderList: 'refuse' } });
    await fail({ resource: 'orders', method: 'POST', mode: 'lose-answer' });
    await autofill(root, SALEM);
    await order(root);
    await shows(root, /We cannot tell yet whether your order was placed/);
    await expectAccessible(root);
    await call('configure', { guestOrderList: 'own' });
    await press(root, 'Check again');
    await orderNumber(root);
  });

  it('takes a rollback for a failure, keeps what was typed, and can order again', async () => {
    const placed = recordEvents('icm-order-placed');
    const { root, call, orders } = await openCheckout();
    await call('rollBackNextOrder');
    await autofill(root, SALEM);
    await order(root);
    await shows(root, /The order was not placed. \w/);
    expect([placed, (await field(root, 'address-level2')).value]).to.eql([[], 'Salem']);
    await order(root);
    await orderNumber(root);
    expect((await orders()).length).to.equal(1);
  });

  it('offers the sign-in in place of a guest checkout, unless that is switched on', async () => {
    const { root, orders } = await openCheckout({ settings: { features: '' } });
    await shows(root, /Sign in to order/);
    await control(root, 'Password');
    expect(find(root, '[autocomplete=given-name]')).to.equal(undefined);
    await expectAccessible(root);
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await totalIs(root, '$71.10');
    await order(root);
    await orderNumber(root);
    expect((await orders())[0]).to.include({ owner: 'private@example.com', total: 7110 });
    await signOut();
    await shows(root, /^Your cart is empty/);
  });

  it('shows a company net prices, takes its texts, and announces an approval before and after', async () => {
    const switches = { approvalAbove: 1000, messageToMerchant: true, customFields: 'merged' };
    const { root, call } = await openCheckout({ switches, customer: 'business' });
    await shows(root, /Subtotal \$58.38 .*Tax \$4.82 Total \$63.20 .*This order needs approval/);
    type(await control(root, 'Order reference'), 'PO-7');
    type(await control(root, 'Message to the shop'), '<b>Gate 2</b>');
    await expectAccessible(root);
    await order(root);
    await shows(root, /Your order is awaiting approval/);
    expect((await call('requisitions'))[0]).to.include({ reference: 'PO-7', messageToMerchant: '<b>Gate 2</b>' });
    await expectAccessible(root);
  });

  it('keeps the form through an outage, and shows no total meanwhile', async () => {
    recordConsole();
    const { root, fail, call } = await openCheckout();
    await autofill(root, { 'given-name': 'Ada' });
    await fail({ resource: 'baskets/*', status: 500 });
    await basket.refresh();
    await control(root, 'Try again');
    expect([find(root, 'span[part~=total]'), find(root, '[part=place-order]').disabled]).to.eql([undefined, true]);
    await call('clearFaults');
    await press(root, 'Try again');
    await totalIs(root, '$79.00');
    expect((await field(root, 'given-name')).value).to.equal('Ada');
  });

  it('speaks German, with the words that the law asks for on the button', async () => {
    const { root } = await openCheckout({ settings: { locale: 'de_DE', currency: 'EUR' } });
    await control(root, 'Zahlungspflichtig bestellen');
    await eventually(async () => expect((await field(root, 'country')).value).to.equal('DE'));
  });

  it('shows nothing in a punchout visit', async () => {
    const lines = recordConsole();
    await openShop({}, { identityProvider: 'punchout', features: 'guestCheckout' });
    const root = mount('<icm-checkout></icm-checkout>');
    await eventually(() => expect(lines.join()).to.contain('A punchout visit has no checkout'));
    expect(textOf(root)).to.equal('');
  });

  it('says that a session has ended at the press, and leads back to the basket through the sign-in', async () => {
    recordConsole();
    const { root, call, orders } = await openCheckout({ customer: 'private' });
    await totalIs(root, '$71.10');
    await call('expireTokens', {});
    (await usable(root, '[part=place-order]')).focus();
    await order(root);
    await eventually(() => expect(textOf(focused())).to.match(/^Your session has ended/));
    await expectAccessible(root);
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await totalIs(root, '$71.10');
    expect(await orders()).to.eql([]);
  });
});
