import { expect } from 'chai';
import { basket, signOut } from '../../../../dist/entries/index.js';
import {
  eventually,
  expectAccessible,
  find,
  focused,
  mount,
  openShop,
  recordConsole,
  shows,
  signInAs,
  submit,
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

const FEATURES = { features: 'quoting' };

const requested = async (shop) =>
  (await shop.call('quotes')).map(({ lines }) => lines.map(({ quantity, sku }) => `${quantity} ${sku}`));

describe('icm-add-to-quote', () => {
  it('signs a guest in and then adds the quantity, and adds the basket once for a double click', async () => {
    const shop = await openShop({}, FEATURES);
    await basket.add('B-200', 2);
    const root = mount(
      '<icm-product sku="A-100" quantity="3"><icm-add-to-quote></icm-add-to-quote></icm-product><icm-add-to-quote></icm-add-to-quote>',
    );
    const [forProduct, forBasket] = root.querySelectorAll('icm-add-to-quote');
    (await usable(forProduct, '[part=button]')).click();
    await submit(document.body, { Email: 'business@example.com', Password: 'sandbox' }, 'Sign in');
    await shows(forProduct, /Added to quote request 0000001\./);
    const button = await usable(forBasket, '[part=button]');
    button.click();
    button.click();
    await shows(forBasket, /^Add cart to quote Added to quote request 0000001\./);
    expect([await requested(shop), await shop.lines()]).to.eql([[['3 A-100', '2 B-200']], ['2 B-200']]);
    await expectAccessible(root);
  });

  it('takes a retail set’s parts as they were chosen before the sign-in', async () => {
    const shop = await openShop({}, FEATURES);
    const root = mount(
      '<icm-product sku="SET-BREW"><icm-product-parts></icm-product-parts><icm-add-to-quote></icm-add-to-quote></icm-product>',
    );
    for (const [line, quantity] of [
      [1, '0'],
      [2, '4'],
    ]) {
      const item = await usable(root, `[part=item]:nth-child(${line})`);
      type(await usable(item, 'input'), quantity);
    }
    (await usable(find(root, 'icm-add-to-quote'), '[part=button]')).click();
    await submit(document.body, { Email: 'business@example.com', Password: 'sandbox' }, 'Sign in');
    await shows(root, /Added to quote request/);
    expect(await requested(shop)).to.eql([['4 D-400', '1 BEANS-250']]);
  });

  it('does not blame the buyer for an ICM without quotes', async () => {
    recordConsole();
    await openShop({ quoting: false }, FEATURES);
    await signInAs('business');
    const root = mount('<icm-add-to-quote sku="A-100"></icm-add-to-quote>');
    (await usable(root, '[part=button]')).click();
    await shows(root, /not available in the shop/);
  });

  it('shows nothing outside a punchout visit, which has no sign-in to offer', async () => {
    await openShop({}, { ...FEATURES, identityProvider: 'punchout' });
    const root = mount(
      '<icm-product sku="A-100"><icm-product-name></icm-product-name><icm-add-to-quote></icm-add-to-quote></icm-product>',
    );
    await shows(root, /^Gooseneck Kettle$/);
  });

  it('says what was refused or not confirmed', async () => {
    recordConsole();
    const shop = await openShop({}, FEATURES);
    await signInAs('business');
    const element = mount('<icm-add-to-quote sku="A-100"></icm-add-to-quote>').firstChild;
    for (const [status, text] of [
      [400, /does not take quote requests/],
      [503, /did not confirm/],
    ]) {
      await shop.fail({ resource: 'customers/*/users/*/quoterequests/*/items', method: 'POST', status, times: 1 });
      (await usable(element, '[part=button]')).click();
      await shows(element, text);
    }
    expect(await requested(shop)).to.eql([[]]);
  });

  it('shows a private customer nothing, and tells the author', async () => {
    const lines = recordConsole();
    const shop = await openShop({}, FEATURES);
    await signInAs('private');
    const root = mount('<icm-add-to-quote sku="A-100"></icm-add-to-quote><icm-quotes></icm-quotes>');
    await eventually(() => expect(lines.filter((line) => /business customers only/.test(line))).to.have.length(2));
    expect([textOf(root), await shop.calls('.*quote.*')]).to.eql(['', []]);
  });

  for (const tag of ['icm-add-to-quote', 'icm-add-to-order-template']) {
    it(`tells a private customer who signs in through ${tag} why nothing happens`, async () => {
      recordConsole();
      await openShop({}, { features: 'quoting,orderTemplates' });
      const root = mount(`<${tag} sku="B-200"></${tag}><${tag} sku="A-100"></${tag}>`);
      const [other, pressed] = root.children;
      (await usable(pressed, '[part=button]')).click();
      await submit(document.body, { Email: 'private@example.com', Password: 'sandbox' }, 'Sign in');
      await shows(pressed, /^This is for business customers only\.$/);
      await eventually(() => expect(focused() === find(pressed, '[role=status]')).to.equal(true));
      expect(textOf(other)).to.equal('');
      await expectAccessible(root);
      await signOut();
      await shows(pressed, /^Add to (quote|order template)$/);
    });
  }
});
