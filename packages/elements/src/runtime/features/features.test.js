import { expect } from 'chai';
import { basket, hasFeature, setConsent } from '../../../dist/entries/index.js';
import {
  addToBasket,
  eventually,
  expectAccessible,
  find,
  findAll,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  textOf,
} from '../../../test/helpers.js';

describe('feature toggles', () => {
  it('leave an element empty while off, and tell the author why', async () => {
    const lines = recordConsole();
    const shop = await openShop({}, { features: 'rating' });
    const toggles = {
      'add-to-wishlist': 'wishlists',
      wishlist: 'wishlists',
      'add-to-compare': 'compare',
      compare: 'compare',
      'recently-viewed': 'recently',
      'quick-order': 'quickorder',
    };
    const root = mount(
      `<icm-product sku="A-100">${Object.keys(toggles)
        .map((name) => `<icm-${name}></icm-${name}>`)
        .join('')}</icm-product>`,
    );
    const expected = Object.entries(toggles).map(
      ([name, feature]) =>
        `[icm-elements] <icm-${name}> shows nothing, since its feature is off. Add ${feature} to the features setting.`,
    );
    await eventually(() => expect(lines).to.have.members(expected));
    expect([textOf(root), root.offsetHeight, await shop.calls('product.*')]).to.eql(['', 0, []]);
    expect([hasFeature('rating'), hasFeature('compare')]).to.eql([true, false]);
  });

  it('a view counts once, however many elements are about the product, and a withdrawn one leaves no shelf', async () => {
    recordConsole();
    await openShop({}, { features: 'recently' });
    const views = [];
    const key = 'icm-elements:recently:Demo-Site';
    localStorage.setItem(
      key,
      JSON.stringify({ version: 1, value: [{ sku: 'GONE', family: 'GONE', time: Date.now() }] }),
    );
    setConsent(true);
    const root = mount(
      '<icm-product sku="A-100" viewed><icm-recently-viewed></icm-recently-viewed><icm-product-detail></icm-product-detail></icm-product>',
    );
    root.addEventListener('icm-product-view', ({ detail }) => views.push(detail.sku));
    await shows(root, /^Top seller Gooseneck Kettle/);
    root.firstChild.sku = 'D-400';
    await shows(root, /Glass Carafe/);
    setConsent(false);
    expect(views).to.eql(['A-100', 'D-400']);
  });

  it('rating puts stars into cards and details', async () => {
    await openShop();
    const both =
      '<icm-product-card sku="A-100"></icm-product-card><icm-product-detail sku="A-100"></icm-product-detail>';
    const root = mount(`<icm-shop features="rating">${both}</icm-shop><div>${both}</div>`);
    await eventually(() => expect(findAll(root.firstChild, '[part=stars]').length).to.equal(2));
    await shows(root.lastChild, /^Gooseneck Kettle Top seller \$79/);
    expect(findAll(root.lastChild, '[part=stars]').length).to.equal(0);
  });

  it('recently stores nothing without consent, and forgets all when it is withdrawn', async () => {
    await openShop({}, { features: 'recently' });
    const stored = () =>
      JSON.parse(localStorage.getItem('icm-elements:recently:Demo-Site'))?.value.map(({ sku }) => sku);
    const root = mount(
      '<icm-product sku="A-100"><icm-product-detail></icm-product-detail><icm-recently-viewed></icm-recently-viewed></icm-product>',
    );
    const view = async (sku, name) => {
      root.firstChild.sku = sku;
      await shows(root.firstChild.firstChild, name);
    };
    const storage = () => [Object.keys(localStorage), Object.keys(sessionStorage), document.cookie];
    const before = storage();
    await view('A-100', /Gooseneck/);
    await view('MUG-SAGE-S', /Sage, Small/);
    expect([stored(), storage()]).to.eql([undefined, before]);
    setConsent(true);
    await view('MUG-CLAY-S', /Clay, Small/);
    await view('D-400', /Glass Carafe/);
    await eventually(() => expect(stored()).to.eql(['D-400', 'MUG-SAGE-S', 'A-100']));
    const list = root.firstChild.lastChild;
    list.scrollIntoView();
    await shows(list, /^Recently viewed Clear list Stoneware Mug, Sage, Small .* Gooseneck Kettle/);
    await expectAccessible(list);
    setConsent(false);
    await shows(list, '');
    expect(stored()).to.equal(undefined);
  });

  it('tracking reports each step once, with what ICM confirmed', async () => {
    const shop = await openShop({}, { features: 'tracking', checkoutUrl: '#checkout' });
    window.dataLayer = [];
    const events = () =>
      window.dataLayer
        .filter(({ event }) => event)
        .map(
          ({ event, ecommerce: { value, items } }) =>
            `${event} ${value ?? '-'}: ${items.map((item) => `${item.quantity} ${item.item_id}`)}`,
        );
    const seen = [];
    const reports = (line) => (seen.push(line), eventually(() => expect(events()).to.eql(seen)));

    const root = mount('<icm-product-list id="picks" skus="A-100,B-200"></icm-product-list>');
    await reports('view_item_list -: 1 A-100,1 B-200');
    expect(window.dataLayer).to.eql([
      { ecommerce: null },
      {
        event: 'view_item_list',
        ecommerce: {
          currency: 'USD',
          item_list_name: 'picks',
          items: [
            {
              item_id: 'A-100',
              item_name: 'Gooseneck Kettle',
              item_brand: 'Fernhollow',
              price: 79,
              quantity: 1,
              index: 0,
            },
            {
              item_id: 'B-200',
              item_name: 'Ceramic Dripper',
              item_brand: 'Fernhollow',
              price: 24,
              quantity: 1,
              index: 1,
            },
          ],
        },
      },
    ]);
    root.innerHTML = '<icm-product-detail sku="MUG"></icm-product-detail>';
    await reports('view_item 18: 1 MUG');
    await addToBasket(root);
    await reports('add_to_cart 18: 1 MUG-SAGE-S');
    await shop.call('setStock', 'D-400', 2);
    await basket.add('D-400', 5);
    await reports('add_to_cart 72: 2 D-400');
    await basket.add('D-400').catch(() => {});
    await basket.addCode('GIFT');

    root.innerHTML = '<icm-basket></icm-basket><icm-checkout-button></icm-checkout-button>';
    await reports('view_cart 90: 1 MUG-SAGE-S,2 D-400');
    await press(root, 'Decrease quantity: Glass');
    await reports('remove_from_cart 36: 1 D-400');
    find(root, 'a[part=button]').click();
    await reports('begin_checkout 54: 1 MUG-SAGE-S,1 D-400');

    await openShop();
    await basket.add('A-100');
    await shows(root, /Gooseneck/);
    expect(events()).to.eql(seen);
  });
});
