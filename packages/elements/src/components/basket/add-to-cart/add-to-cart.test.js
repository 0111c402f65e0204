import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  addToBasket,
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  usable,
} from '../../../../test/helpers.js';

const ITEMS = 'baskets/[^/]+/items';
const button = (sku, attributes = '') =>
  mount(`<icm-add-to-cart sku="${sku}" ${attributes}></icm-add-to-cart>`).firstChild;

describe('<icm-add-to-cart>', () => {
  it('is usable with price and stock alone, and sets no cookie before the click', async () => {
    const shop = await openShop();
    const element = button('A-100');
    await usable(element, 'button');
    await eventually(async () => expect(await shop.calls('inventories')).to.have.lengthOf(1));
    const sent = (await shop.call('requests')).map(({ method, resource }) => `${method} ${resource}`);
    expect(sent).to.have.members(['GET configurations', 'GET productprices', 'GET inventories']);
    expect(document.cookie).to.not.contain(shop.cookieName);
    await addToBasket(element);
    expect(document.cookie).to.contain(`${shop.cookieName}=%7B%22apiToken%22`);
  });

  it('is busy at once, then confirms visibly and to screen readers, keeping focus and width', async () => {
    await openShop({ latency: 30 });
    const element = button('A-100');
    const control = await usable(element, 'button');
    const width = control.offsetWidth;
    control.click();
    await element.updateComplete;
    expect([textOf(control), control.ariaBusy, control.ariaDisabled]).to.eql(['Adding…', 'true', 'true']);
    control.focus();
    await shows(control, 'Added');
    expect(textOf(find(element, '[role=status]'))).to.equal('Gooseneck Kettle added to your cart.');
    expect([focused() === control, control.offsetWidth]).to.eql([true, width]);
    await expectAccessible(element);
    await shows(control, 'Add to cart');
  });

  it('adds once on a double press, and again on a later one', async () => {
    const shop = await openShop();
    // However slowly the driver presses, the first add is still under way.
    await shop.fail({ resource: 'baskets/*/items', delay: 2000, times: 1 });
    const element = button('A-100');
    (await usable(element, 'button')).focus();
    for (const press of ['Enter', ' ']) await sendKeys({ press });
    await shows(element, /^Added/);
    (await usable(element, 'button')).dispatchEvent(new MouseEvent('click', { detail: 2 }));
    await element.updateComplete;
    expect(element.matches(':state(adding)')).to.equal(false);
    expect(await shop.lines()).to.eql(['1 A-100']);
    await addToBasket(element);
    expect(await shop.lines()).to.eql(['2 A-100']);
  });

  it('fires its events, and a cancelled add creates and stores nothing', async () => {
    const shop = await openShop();
    const [adds, changes] = [recordEvents('icm-add-to-cart'), recordEvents('icm-basket-change')];
    const element = button('CUP-ESP');
    element.addEventListener('icm-add-to-cart', (event) => event.preventDefault(), { once: true });
    (await usable(element, 'button')).click();
    await eventually(() => expect(adds).to.have.lengthOf(1));
    await shows(element, 'Add to cart');
    expect([await shop.calls('baskets.*', 'POST'), document.cookie.includes(shop.cookieName)]).to.eql([[], false]);
    await addToBasket(element);
    expect(adds[1].detail).to.include({ sku: 'CUP-ESP', quantity: 2 });
    expect(changes.map(({ target, detail }) => [target === element, detail.reason, detail.count])).to.eql([
      [true, 'add', 2],
    ]);
  });

  it('adds a set’s parts in one request', async () => {
    const shop = await openShop();
    await addToBasket(button('SET-BREW'));
    expect(await shop.lines()).to.eql(['1 B-200', '1 D-400', '1 BEANS-250']);
    expect(await shop.calls(ITEMS, 'POST')).to.have.lengthOf(1);
  });

  it('says why a product cannot be added', async () => {
    await openShop();
    recordConsole();
    for (const [sku, label] of [
      ['E-500', 'Sold out'],
      ['NO-PRICE', 'Unavailable'],
      ['NOPE', 'Unavailable'],
    ]) {
      const element = button(sku);
      await shows(element, label);
      expect(find(element, 'button').disabled).to.equal(true);
    }
    const master = button('MUG');
    await shows(master, 'Choose options');
    expect(find(master, 'a').href).to.match(/en_US\/-\/USD\/ViewProduct-Start\?SKU=MUG$/);
  });

  it('shows ICM’s notice of an adjusted quantity', async () => {
    const shop = await openShop();
    const element = button('FILTER-100', 'quantity="8"');
    await addToBasket(element);
    expect(textOf(find(element, '[part=message]'))).to.match(/quantity|available/i);
    expect(await shop.lines()).to.eql(['5 FILTER-100']);
  });

  it('shows a refusal in ICM’s words, as text, until the SKU changes', async () => {
    const shop = await openShop();
    recordConsole();
    const body = JSON.stringify({
      errors: [{ message: 'Not added.', causes: [{ message: 'Only <b>members</b> may.' }] }],
    });
    await shop.fail({ resource: 'baskets/*/items', status: 422, body });
    const element = button('A-100');
    (await usable(element, 'button')).click();
    await shows(element, 'Add to cart Only <b>members</b> may.');
    await expectAccessible(element);
    element.sku = 'B-200';
    await shows(element, 'Add to cart');
  });

  it('adds once when the answer is lost', async () => {
    const shop = await openShop();
    await shop.fail({ resource: 'baskets/*/items', mode: 'lose-answer' });
    await addToBasket(button('A-100'));
    expect(await shop.lines()).to.eql(['1 A-100']);
  });

  it('finishes an add after it was removed from the page', async () => {
    const shop = await openShop({ latency: 20 });
    const changes = recordEvents('icm-basket-change');
    const element = button('A-100');
    (await usable(element, 'button')).click();
    element.remove();
    await eventually(() => expect(changes).to.have.lengthOf(1));
    expect(await shop.lines()).to.eql(['1 A-100']);
  });

  it('has a readable label on any page and with any accent', async () => {
    await openShop();
    const looks = [
      'color:#777',
      'color:#fff;background:#111',
      '--icm-accent:#ffd400',
      '--icm-accent:#0b5fff',
      '--icm-accent:#e00',
    ];
    const root = mount(
      looks.map((look) => `<p style="${look}"><icm-add-to-cart sku="A-100"></icm-add-to-cart></p>`).join(''),
    );
    await usable(root.lastChild, 'button');
    await expectAccessible(root);
  });
});
