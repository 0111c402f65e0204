import { AddressBook, requestPasswordGrant, Session, Shop } from '@icm-elements/core';
import { expect } from 'chai';
import { basket, signOut } from '../../../../dist/entries/index.js';
import {
  autofill,
  field,
  JENA,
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
  findAll,
  focused,
  press,
  recordConsole,
  shows,
  submit,
  textOf,
} from '../../../../test/helpers.js';

const cityOf = async (held, role = 'shippingAddress') => (await held())[role]?.city;

describe('icm-checkout-address', () => {
  it('saves one address for both roles when it is complete, and changes that one afterwards', async () => {
    const { root, held, calls } = await openCheckout();
    const { 'address-level2': city, ...most } = SALEM;
    await autofill(root, most);
    await autofill(root, { 'address-level2': city });
    await eventually(async () =>
      expect([await cityOf(held), await cityOf(held, 'invoiceAddress')]).to.eql(['Salem', 'Salem']),
    );
    await autofill(root, JENA);
    await eventually(async () => expect(await cityOf(held)).to.equal('Jena'));
    expect((await held()).shippingAddress.mainDivisionCode).to.equal(undefined);
    expect((await calls('baskets/[^/]+/addresses', 'POST')).length).to.equal(1);
    expect((await field(root, 'address-level1')).checkVisibility()).to.equal(false);
  });

  it('takes another country and its region in one go', async () => {
    const { root, held } = await openCheckout({ settings: { locale: 'de_DE' } });
    await autofill(root, SALEM);
    await eventually(async () =>
      expect((await held()).shippingAddress).to.include({ countryCode: 'US', mainDivisionCode: 'OR' }),
    );
    expect([...(await field(root, 'address-level1')).options].map(({ value }) => value)).to.eql(['', 'CA', 'NY', 'OR']);
  });

  it('holds a postal code to its country’s rule, and never orders the address from before an edit', async () => {
    const { root, held, orders } = await openCheckout();
    await autofill(root, SALEM);
    await eventually(async () => expect(await cityOf(held)).to.equal('Salem'));
    await autofill(root, { 'postal-code': '973' });
    await order(root);
    await shows(root, /Enter a postal code like 97301/);
    await eventually(() => expect(focused().autocomplete).to.equal('postal-code'));
    expect(await orders()).to.eql([]);
  });

  it('orders an edit that is still being saved, and not one that failed', async () => {
    recordConsole();
    const { root, held, orders, fail, call } = await openCheckout();
    await autofill(root, SALEM);
    await eventually(async () => expect(await cityOf(held)).to.equal('Salem'));
    await fail({ resource: 'baskets/*/addresses/*', status: 500 });
    await autofill(root, { 'address-line1': '2 Oak St' });
    await order(root);
    await eventually(() => expect(textOf(focused())).to.equal('This could not be saved. Please try again.'));
    expect([await orders(), (await field(root, 'address-line1')).value]).to.eql([[], '2 Oak St']);
    await call('clearFaults');
    await fail({ resource: 'baskets/*/addresses/*', delay: 200 });
    await autofill(root, { 'address-line1': '3 Ash St' });
    await order(root);
    await orderNumber(root);
    expect((await orders())[0].shippingAddress.addressLine1).to.equal('3 Ash St');
  });

  it('ships elsewhere on request, and back again', async () => {
    const { root, held } = await openCheckout();
    await autofill(root, SALEM);
    await eventually(async () => expect(await cityOf(held)).to.equal('Salem'));
    await pick(root, 'Ship to a different address');
    await autofill(root, { 'given-name': 'Bo', 'family-name': 'Lind', ...JENA }, 'shipping ');
    await eventually(async () =>
      expect([await cityOf(held), await cityOf(held, 'invoiceAddress')]).to.eql(['Jena', 'Salem']),
    );
    await expectAccessible(root);
    await pick(root, 'Ship to a different address');
    await eventually(async () => expect(await cityOf(held)).to.equal('Salem'));
    await pick(root, 'Ship to a different address');
    await eventually(async () => expect(await cityOf(held)).to.equal('Jena'));
  });

  it('starts a customer at their preferred address, and offers the others and a new one', async () => {
    const { root, held } = await openCheckout({ customer: 'private' });
    await eventually(async () => expect(await cityOf(held)).to.equal('Portland'));
    await expectAccessible(root);
    await eventually(() => findAll(root, '[name=invoiceAddress]')[1].click());
    await eventually(async () =>
      expect([await cityOf(held), await cityOf(held, 'invoiceAddress')]).to.eql(['Jena', 'Jena']),
    );
    await pick(root, 'Another address');
    const { email, ...address } = SALEM;
    await autofill(root, address);
    await eventually(async () => expect(await cityOf(held)).to.equal('Salem'));
    expect([email, find(root, '[autocomplete=email]')]).to.eql(['ada@example.com', undefined]);
  });

  it('shows the chosen address as the basket has it, when it has been changed elsewhere', async () => {
    const { root, url, channel, fail } = await openCheckout({ customer: 'private' });
    await shows(root, /12 Alder Street/);
    const elsewhere = new Session(new Shop({ url, channel }));
    await elsewhere.signIn(await requestPasswordGrant(elsewhere.shop, 'private@example.com', 'sandbox'));
    const book = new AddressBook(elsewhere);
    await book.refresh();
    const [id] = book.value.ids;
    await book.update(id, { ...(await book.read(id)), line1: '99 New Road' });
    await fail({ resource: 'baskets/*/eligible-addresses', mode: 'hang' });
    await basket.refresh();
    await shows(root, /99 New Road/);
    expect(textOf(root)).not.to.contain('12 Alder Street');
  });

  it('lets an address that was hardly begun give way to the customer’s, and keeps the focus', async () => {
    const { root } = await openCheckout();
    await autofill(root, { email: 'private@example.com' });
    await press(root, 'Have an account? Sign in');
    (await control(root, 'Password')).focus();
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await eventually(() => expect(find(root, '[name=invoiceAddress]').checked).to.equal(true));
    expect(textOf(focused())).to.equal('Address');
  });

  it('keeps the basket and what was typed through a sign-in, and nothing through a sign-out', async () => {
    const { root, call, orders } = await openCheckout();
    await autofill(root, SALEM);
    await pick(root, 'Express delivery');
    await totalIs(root, '$91.00');
    await press(root, 'Have an account? Sign in');
    await submit(root, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await totalIs(root, '$83.10');
    expect((await field(root, 'address-line1')).value).to.equal('1 Elm St');
    await eventually(async () => expect((await call('baskets')).at(-1).shippingAddress.city).to.equal('Salem'));
    await signOut();
    await basket.add('B-200');
    await totalIs(root, '$24.00');
    expect([(await field(root, 'address-line1')).value, await orders()]).to.eql(['', []]);
  });
});
