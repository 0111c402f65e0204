import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { basket, signOut } from '../../../../dist/entries/index.js';
import {
  control,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  textOf,
  type,
  typeAndEnter,
} from '../../../../test/helpers.js';

const PRIVATE = 'private@example.com';

async function open(count, switches, settings) {
  const shop = await openShop(switches, settings);
  await shop.call('addOrders', PRIVATE, count);
  await signInAs('private');
  const element = mount('<icm-order-history page-size="3"></icm-order-history>').firstChild;
  return { shop, element };
}

/** By the number in each order's reference, which counts from the oldest. */
const lists = (element, ...numbers) =>
  eventually(() => expect([...textOf(element).matchAll(/PO-(\d+)/g)].map(([, n]) => Number(n))).to.eql(numbers));

async function search(element, text) {
  const input = await control(element, 'Search orders');
  type(input, text);
  input.form.requestSubmit();
}

/** Through the checkout on the same page. */
async function order(...items) {
  for (const item of items) await basket.add(...item);
  const checkout = mount('<icm-checkout></icm-checkout>');
  await press(checkout, 'Invoice');
  await eventually(() => find(checkout, '[part=terms]').click());
  find(checkout, '[part=place-order]').click();
  await shows(checkout, /Thank you for your order/);
  checkout.remove();
}

describe('icm-order-history', () => {
  for (const orderApi of ['1.8', '1.3']) {
    it(`lists the newest first, pages and searches (Order API ${orderApi})`, async () => {
      const { shop, element } = await open(7, { orderApi });
      await lists(element, 7, 6, 5);
      await shows(element, /^7 orders · Page 1 of 3/);
      const orders = await shop.call('orders');
      const { documentNumber, total } = orders.find(({ reference }) => reference === 'PO-7');
      expect(textOf(find(element, '[part=record]'))).to.match(
        new RegExp(`^Order ${documentNumber} \\w+ \\d+, \\d{4} · PO-7 .+ \\$${(total / 100).toFixed(2)} Order again$`),
      );
      await expectAccessible(element);

      await press(element, 'Next');
      await lists(element, 4, 3, 2);
      await press(element, 'Next');
      await lists(element, 1);
      expect([focused().role, textOf(focused())]).to.eql(['status', '7 orders · Page 3 of 3']);
      expect((await control(element, 'Next')).disabled).to.equal(true);

      const input = await control(element, 'Search orders');
      input.focus();
      await typeAndEnter(documentNumber);
      await shows(element, new RegExp(`^1 order for “${documentNumber}”`));
      await lists(element, 7);
      await search(element, '<b>none');
      await shows(element, /^0 orders for “<b>none” No orders found/);
      expect(focused()).to.equal(input);
      await expectAccessible(element);
      type(input, '');
      await lists(element, 7, 6, 5);
    });
  }

  it('opens an order in place by keyboard, and comes back to its row', async () => {
    const { element } = await open(5);
    await press(element, 'Next');
    await lists(element, 2, 1);
    const title = findAll(element, '[part=record-title]')[1];
    const name = textOf(title);
    title.focus();
    await sendKeys({ press: 'Enter' });
    await shows(element, new RegExp(`^Back to orders Order again Order Order number ${name.slice(6)} .*Portland`));
    expect([element.matches(':state(open)'), textOf(focused())]).to.eql([true, 'Back to orders']);
    await expectAccessible(element);
    await sendKeys({ press: 'Enter' });
    await lists(element, 2, 1);
    await eventually(() => expect(textOf(focused())).to.equal(name));
  });

  it('orders again once for a double click, in one request, and names what is missing', async () => {
    recordConsole();
    const { shop, element } = await open(0);
    await shows(element, /^You have no orders yet/);
    await expectAccessible(element);
    await order(['A-100', 1], ['B-200', 2], ['D-400', 3]);
    await shows(element, /^1 order Order \w+ .*Gooseneck Kettle · Ceramic Dripper · Glass Carafe/);
    const adds = async () => (await shop.calls('baskets/[^/]+/items', 'POST')).length;
    const before = await adds();
    const again = await control(element, 'Order again');
    again.focus();
    again.click();
    again.click();
    await shows(element, /The products are in your cart\.$/);
    again.dispatchEvent(new MouseEvent('click', { detail: 2 }));
    await element.updateComplete;
    expect([again.ariaDisabled, focused()]).to.eql(['false', again]);
    expect([await shop.lines(), await adds()]).to.eql([['1 A-100', '2 B-200', '3 D-400'], before + 1]);

    await shop.call('setStock', 'B-200', 0);
    await shop.call('setStock', 'D-400', 4);
    again.click();
    await shows(
      element,
      /with these exceptions: Ceramic Dripper – Not added\. \w.* Glass Carafe – Added in another quantity\./,
    );
    expect(await shop.lines()).to.eql(['2 A-100', '2 B-200', '4 D-400']);
    await expectAccessible(element);

    for (const sku of ['A-100', 'D-400']) await shop.call('setStock', sku, 0);
    again.click();
    await shows(
      element,
      /Nothing could be added to your cart: Gooseneck Kettle – This product is out of stock.*Dripper.*Carafe/,
    );
  });

  it('says that ordering again leaves the warranties out', async () => {
    recordConsole();
    const { shop, element } = await open(0);
    await order([[{ sku: 'PRESS-1', warranty: 'CARE-2' }]]);
    await press(element, 'Order again');
    await shows(element, /The products are in your cart\. Warranties were not added again\./);
    expect(await shop.lines()).to.eql(['1 PRESS-1']);
  });

  it('finds out what a lost answer has added, and says so when nothing is confirmed', async () => {
    recordConsole();
    const { shop, element } = await open(1);
    await shop.fail({ resource: 'baskets/*/items', method: 'POST', mode: 'lose-answer', status: 504, times: 1 });
    await press(element, 'Order again');
    await shows(element, /The products are in your cart/);
    await shop.fail({ resource: 'baskets/*/items', method: 'POST', status: 503, times: 1 });
    await press(element, 'Order again');
    await shows(element, /The shop did not confirm this/);
    expect((await shop.lines()).join()).to.match(/^1 [^,]+$/);
  });

  it('lets no late answer win', async () => {
    const { shop, element } = await open(7);
    await lists(element, 7, 6, 5);
    const held = holdNextOrders();
    await press(element, 'Next');
    await held.asked;
    await search(element, 'PO-1');
    await shows(element, /^1 order for/);
    await held.release();
    expect(textOf(element)).to.match(/^1 order for “PO-1”/);
    expect((await shop.calls('orders')).length).to.equal(5);
  });

  it('offers the sign-in, and keeps nothing of the customer before', async () => {
    const { shop, element } = await open(4);
    await shop.call('addOrders', 'business@example.com', 1);
    await search(element, 'PO');
    await shows(element, /^4 orders for/);
    await press(element, 'Order again');
    await shows(element, /in your cart/);
    const held = holdNextOrders();
    await press(element, 'Next');
    await held.asked;
    find(element, '[part=record-title]').click();
    await shows(element, /Portland/);

    await signOut();
    await shows(element, /^Sign in to see your orders\./);
    await held.release();
    expect([element.matches(':state(anonymous)'), /PO-|Portland/.test(textOf(element))]).to.eql([true, false]);
    (await control(element, 'Password')).focus();
    await expectAccessible(element);
    await submit(element, { Email: 'business@example.com', Password: 'sandbox' }, 'Sign in');
    await shows(element, /^1 order Order .* Order again$/);
    expect([find(element, '[part=input]').value, focused().role]).to.eql(['', 'status']);
  });

  it('has no sign-in form while the author replaces it', async () => {
    await openShop();
    const element = mount('<icm-order-history><p slot="signed-out">Members only</p></icm-order-history>').firstChild;
    await eventually(() => expect(element.matches(':state(anonymous)')).to.equal(true));
    expect(element.shadowRoot.querySelector('icm-login')).to.equal(null);
    element.firstChild.remove();
    await control(element, 'Password');
  });

  it('says that loading failed, and tries the same page again', async () => {
    recordConsole();
    const { shop, element } = await open(4);
    await lists(element, 4, 3, 2);
    await shop.fail({ resource: 'orders', status: 400, times: 1 });
    await press(element, 'Next');
    await shows(element, /Your orders could not be loaded/);
    await expectAccessible(element);
    (await control(element, 'Try again')).focus();
    await sendKeys({ press: 'Enter' });
    await lists(element, 1);
    expect(focused().role).to.equal('status');
  });

  it('speaks German, and fits 288 pixels', async () => {
    const { element } = await open(4, {}, { locale: 'de_DE' });
    element.style.width = '288px';
    await shows(element, /^4 Bestellungen · Seite 1 von 2 Bestellung .* Erneut bestellen/);
    expect(element.scrollWidth).to.equal(288);
  });
});

/** Keeps the answer to the next request for orders from the page, until `release` has seen it taken. */
function holdNextOrders() {
  const { fetch } = window;
  const [asked, released, taken] = [1, 2, 3].map(() => Promise.withResolvers());
  window.fetch = async (url, init) => {
    if (!/\/orders\?/.test(url)) return fetch(url, init);
    window.fetch = fetch;
    const response = await fetch(url, init);
    const text = await response.clone().text();
    asked.resolve();
    await released.promise;
    // From here to the element, there are only microtasks.
    setTimeout(taken.resolve);
    return Object.assign(response, { text: async () => text, json: async () => JSON.parse(text) });
  };
  return { asked: asked.promise, release: () => (released.resolve(), taken.promise) };
}
