import { expect } from 'chai';
import { basket, configure, signOut } from '../../../dist/entries/index.js';
import { createRuntime, swapRuntime } from '../../../dist/runtime/runtime.js';
import {
  eventually,
  find,
  mount,
  openShop,
  press,
  recordEvents,
  shows,
  signInAs,
  textOf,
} from '../../../test/helpers.js';

const FUNNEL = ['begin_checkout', 'add_shipping_info', 'add_payment_info', 'purchase'];

const pushed = () => window.dataLayer.filter(({ event }) => FUNNEL.includes(event));
const reports = (...events) =>
  eventually(() =>
    expect(
      pushed().map(({ event }) => event),
      textOf(document.body),
    ).to.eql(events),
  );
const repeat = (type, detail) => document.dispatchEvent(new CustomEvent(type, { detail }));

async function fillBasket(kind, switches, more) {
  const settings = {
    features: 'tracking',
    checkout: 'inline',
    checkoutUrl: '#checkout',
    termsUrl: '/terms',
    privacyUrl: '/privacy',
    ...more,
  };
  const shop = await openShop(switches, settings);
  window.dataLayer = [];
  await signInAs(kind);
  await basket.add('A-100');
  await basket.add('B-200', 3);
  /** What a page's load does: nothing stays but the browser's storage. */
  const loadPage = (root, markup) => {
    root.replaceChildren();
    swapRuntime(createRuntime()).life.abort();
    configure({ url: shop.url, channel: shop.channel, cookieName: shop.cookieName, ...settings });
    root.innerHTML = markup;
  };
  return { shop, loadPage };
}

async function placeOrder(root) {
  await press(root, 'Invoice');
  await eventually(() => find(root, '[part=terms]').click());
  find(root, '[part=place-order]').click();
}

describe('tracking of the checkout', () => {
  afterEach(() => localStorage.removeItem('icm-elements:tracked:Demo-Site'));

  it('reports each step once across pages, and the purchase without tax and shipping', async () => {
    const { shop, loadPage } = await fillBasket('private');
    await basket.addCode('SAVE5');
    const [steps, placed] = [recordEvents('icm-checkout-step'), recordEvents('icm-order-placed')];
    const root = mount('<icm-checkout-button></icm-checkout-button>');
    await eventually(() => find(root, 'a[part=button]').click());
    await reports('begin_checkout');

    loadPage(root, '<icm-checkout></icm-checkout>');
    await press(root, 'Direct debit');
    await reports('begin_checkout', 'add_shipping_info');
    loadPage(root, '<icm-checkout></icm-checkout>');
    await placeOrder(root);
    await reports(...FUNNEL);
    expect(steps.length).to.be.above(3);

    const [begin, shipping, payment, { items, ...purchase }] = pushed().map(({ ecommerce }) => ecommerce);
    expect([begin.value, begin.coupon, payment.payment_type]).to.eql([135.9, 'SAVE5', 'Invoice']);
    expect(shipping.shipping_tier).to.match(/^Standard/);
    const [order] = await shop.call('orders');
    expect(purchase).to.include({ transaction_id: order.documentNumber, currency: 'USD', coupon: 'SAVE5' });
    expect(purchase.tax).to.be.above(0);
    expect(purchase.value + purchase.shipping + purchase.tax).to.be.closeTo(order.total / 100, 0.001);
    expect(items.map((item) => `${item.quantity} ${item.item_name}`)).to.eql([
      '1 Gooseneck Kettle',
      '3 Ceramic Dripper',
    ]);
    const sum = (name) => items.reduce((all, item) => all + item[name] * item.quantity, 0);
    expect(sum('price')).to.be.closeTo(purchase.value, 0.001);
    expect(sum('discount')).to.be.within(4, 5.001);
    expect(JSON.stringify(window.dataLayer)).not.to.match(/@|Portland/);

    repeat('icm-order-placed', placed[0].detail);
    await basket.add('A-100');
    root.innerHTML = '<icm-checkout-button></icm-checkout-button>';
    await eventually(() => find(root, 'a[part=button]').click());
    await reports(...FUNNEL, 'begin_checkout');
  });

  it('lets no step wait for names, since the page may leave for a provider', async () => {
    const { shop, loadPage } = await fillBasket('private');
    await shop.fail({ resource: 'products', mode: 'hang' });
    const root = mount('');
    loadPage(root, '<icm-checkout></icm-checkout>');
    await placeOrder(root);
    await reports(...FUNNEL);
    expect(pushed()[3].ecommerce.items[0].item_name).to.equal('Gooseneck Kettle');
  });

  it('counts a requisition as no purchase', async () => {
    await fillBasket('business', { approvalAbove: 100 });
    const root = mount('<icm-checkout></icm-checkout>');
    await placeOrder(root);
    await shows(root, /awaiting approval/);
    await reports(...FUNNEL.slice(0, 3));
  });

  it('reports each departure for the storefront, but not the arrival at a checkout there', async () => {
    await fillBasket('private', {}, { checkout: 'storefront' });
    const root = mount('<icm-checkout-button></icm-checkout-button>');
    for (const events of [['begin_checkout'], ['begin_checkout', 'begin_checkout']]) {
      await eventually(() => find(root, 'a[aria-busy=false]').click());
      await reports(...events);
    }
    root.innerHTML = '<icm-checkout></icm-checkout>';
    await placeOrder(root);
    await reports('begin_checkout', ...FUNNEL);
  });

  it('stores no id, keeps nothing after a sign-out, and does not report the purchase again', async () => {
    const { shop, loadPage } = await fillBasket('private');
    const held = () => localStorage.getItem('icm-elements:tracked:Demo-Site');
    const [steps, placed] = [recordEvents('icm-checkout-step'), recordEvents('icm-order-placed')];
    const root = mount('<icm-checkout></icm-checkout>');
    await placeOrder(root);
    await reports(...FUNNEL);
    expect(held())
      .to.contain('purchase')
      .and.not.contain(placed[0].detail.order.id)
      .and.not.contain(steps[0].detail.basket.id);

    loadPage(root, '<icm-login></icm-login>');
    await shows(root, /You are signed in/);
    await signOut();
    expect(held()).to.equal(null);

    await signInAs('private');
    loadPage(root, '<icm-checkout></icm-checkout><icm-order-history></icm-order-history>');
    await shows(root.firstChild, /empty/);
    await shows(root, new RegExp((await shop.call('orders'))[0].documentNumber));
    await reports(...FUNNEL);
  });
});
