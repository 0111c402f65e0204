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
  usable,
} from '../../../../test/helpers.js';

const BUYER = 'business@example.com';
const SETTINGS = { features: ['orderTemplates', 'quickorder'] };
const signInThere = (root) => submit(root, { 'Email or login': BUYER, Password: 'sandbox' }, 'Sign in');
const save = async (root) => (await usable(root, 'dialog [part=submit]')).click();

describe('icm-add-to-order-template', () => {
  it('signs a guest in, keeps the name through a refusal, and saves the quantity once', async () => {
    const { call } = await openShop({}, SETTINGS);
    recordConsole();
    const root = mount(
      '<icm-product sku="A-100" quantity="3"><icm-add-to-order-template></icm-add-to-order-template></icm-product>',
    );
    await press(root, 'Add to order template');
    await signInThere(root);
    const name = await control(root, 'Name of the template');
    await eventually(() => expect(focused() === name).to.equal(true));
    await call('fail', { method: 'POST', resource: 'customers/-/users/-/wishlists', status: 409, times: 1 });
    await sendKeys({ type: '<b>Shop' });
    await save(root);
    await shows(root, /as many templates as the shop allows/);
    await expectAccessible(root);
    name.form.requestSubmit();
    name.form.requestSubmit();
    await shows(root, /Saved to “<b>Shop”/);
    expect(focused().part.contains('button')).to.equal(true);
    expect(await call('orderTemplates', BUYER)).to.eql([{ title: '<b>Shop', items: { 'A-100': 3 } }]);

    await press(root, 'Add to order template');
    await shows(root, /<b>Shop 1 product New template/);
    await expectAccessible(root);
    await signOut();
    await shows(root, /^Add to order template$/);
  });

  it('finishes the press in the same product’s button after a sign-in that made the page anew', async () => {
    const { call } = await openShop({}, SETTINGS);
    const markup =
      '<icm-product-list skus="A-100,B-200"><template><icm-add-to-order-template></icm-add-to-order-template></template></icm-product-list>';
    const root = mount(markup);
    await eventually(() => expect(findAll(root, '.toggle')).to.have.length(2));
    findAll(root, '.toggle')[1].click();
    await control(root, 'Password');
    root.replaceChildren();
    await signInAs('business');
    root.innerHTML = markup;
    await submit(root, { 'Name of the template': 'Tiles' }, 'Save');
    await shows(root, /Saved to/);
    expect(focused() === findAll(root, '.toggle')[1]).to.equal(true);
    expect((await call('orderTemplates', BUYER))[0].items).to.have.keys('B-200');
  });

  it('takes the basket outside a product, also one that a guest brings along, and is not for private customers', async () => {
    const { call } = await openShop({}, SETTINGS);
    const lines = recordConsole();
    await basket.add('A-100', 2);
    const root = mount('<icm-add-to-order-template></icm-add-to-order-template>');
    (await usable(root, '.toggle')).click();
    await signInThere(root);
    type(await control(root, 'Name of the template'), 'Cart');
    await save(root);
    await shows(root, /Saved to “Cart”/);
    await signOut();
    await signInAs('private');
    await eventually(() => expect(lines.join()).to.match(/for business customers only/));
    expect(textOf(root)).to.equal('');
    expect(await call('orderTemplates', BUYER)).to.eql([{ title: 'Cart', items: { 'A-100': 2 } }]);
  });

  it('reads nothing before a press, then the names and one template, and the rest once a list shows them', async () => {
    const { call, calls } = await openShop({}, { features: ['orderTemplates', 'quoting'] });
    for (const name of 'GFEDCBA') await call('addOrderTemplate', BUYER, name, { 'A-100': 1 });
    await signInAs('business');
    const read = async () => new Set((await calls('.*/wishlists/.+')).map(({ resource }) => resource)).size;
    const root = mount(
      '<icm-product sku="A-100"><icm-product-price></icm-product-price><icm-add-to-order-template></icm-add-to-order-template><icm-add-to-quote></icm-add-to-quote></icm-product>',
    );
    await shows(root, /\$58\.38/);
    await press(root, 'Add to order template');
    await shows(find(root, 'dialog'), /A ?B ?C ?D ?E ?F ?G/);
    expect([(await calls('.*/wishlists')).length, await read(), await calls('.*quote.*')]).to.eql([1, 0, []]);
    await save(root);
    await shows(root, /Saved to “A”/);
    expect([await read(), (await call('orderTemplates', BUYER)).at(-1).items]).to.eql([1, { 'A-100': 2 }]);

    const list = mount('<icm-order-templates></icm-order-templates>');
    await eventually(() => expect(textOf(list).match(/1 product/g)).to.have.length(7));
  });
});
