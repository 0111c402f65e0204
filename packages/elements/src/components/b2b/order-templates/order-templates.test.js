import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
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
  shows,
  signInAs,
  submit,
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

const BUYER = 'business@example.com';
const resource = 'customers/-/users/-/wishlists';

async function open(templates, markup = '<icm-order-templates page-size="2"></icm-order-templates>') {
  const { call } = await openShop({}, { features: ['orderTemplates', 'quickorder'] });
  for (const [title, items] of Object.entries(templates)) await call('addOrderTemplate', BUYER, title, items);
  await signInAs('business');
  recordConsole();
  return { call, root: mount(markup) };
}

describe('icm-order-templates', () => {
  it('pages, orders a template once, names what was left out, and forgets it all at a sign-out', async () => {
    const items = { 'A-100': 2, GONE: 1 };
    const { call, root } = await open({ One: items, Two: items, Three: items });
    await shows(root, /^3 templates · Page 1 of 2/);
    await press(root, 'Next');
    await shows(root, /Page 2 of 2/);
    const add = await control(root, 'Add to cart');
    add.click();
    add.click();
    await shows(root, /with these exceptions: GONE – Not added/);
    expect((await call('baskets'))[0].lines.map(({ sku, quantity }) => [sku, quantity])).to.eql([['A-100', 2]]);
    await expectAccessible(root);
    await signOut();
    await shows(root, /^Sign in to continue/);
  });

  it('edits, renames and deletes, and keeps what was refused', async () => {
    const { call, root } = await open({ Office: { 'A-100': 3, GONE: 1 } });
    const holds = (...all) => eventually(async () => expect(await call('orderTemplates', BUYER)).to.eql(all));
    await press(root, 'Office');
    await shows(root, /GONE No longer available/);
    await call('fail', { resource, method: 'POST', status: 403, times: 1 });
    (await usable(root, '[part=decrease]')).click();
    await shows(root, /not allowed to do this/);
    await expectAccessible(root);
    await press(root, 'Save again');
    await holds({ title: 'Office', items: { 'A-100': 2, GONE: 1 } });
    await press(root, 'Remove: GONE');
    await shows(root, /GONE is removed/);

    await press(root, 'Rename');
    await call('fail', { resource, method: 'PUT', status: 400, times: 1 });
    await submit(root, { 'Name of the template': '<i>Hall' }, 'Save');
    await shows(root, /has declined this/);
    await expectAccessible(root);
    await press(root, 'Save');
    await shows(root, /The template is saved/);
    await holds({ title: '<i>Hall', items: { 'A-100': 2 } });
    expect(textOf(focused())).to.equal('Rename');

    await press(root, 'Delete');
    await press(root, 'Yes, delete');
    await shows(root, /^The template is deleted. You have no order templates yet/);
    expect(focused().part.contains('summary')).to.equal(true);
    await expectAccessible(root);
  });

  it('downloads a file that quick order reads, and saves as a template again', async () => {
    const items = { 'A-100': 2, '00042': 1 };
    const { call, root } = await open(
      { 'A/B': items },
      '<icm-order-templates></icm-order-templates><icm-quick-order></icm-quick-order>',
    );
    const { click } = HTMLAnchorElement.prototype;
    const link = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this);
      };
    }).finally(() => (HTMLAnchorElement.prototype.click = click));
    await press(root, 'A/B');
    await press(root, 'Download CSV');
    const { href, download } = await link;
    expect(download).to.equal('A B.csv');

    const transfer = new DataTransfer();
    transfer.items.add(new File([await (await fetch(href)).blob()], download));
    Object.assign(find(root, '[type=file]'), { files: transfer.files }).dispatchEvent(new Event('change'));
    await shows(root, /2 rows ready/);
    await press(root, 'Save as order template');
    type(await control(root, 'Name of the template'), 'Copy');
    find(root, 'dialog [part=submit]').click();
    await shows(root, /Saved to “Copy”/);
    expect((await call('orderTemplates', BUYER))[1]).to.eql({ title: 'Copy', items });
  });

  it('shows the other templates beside one that cannot be read, which can be tried again', async () => {
    const { call, root } = await open({ One: { 'A-100': 1 }, Two: { 'A-100': 1 } }, '');
    await call('fail', { resource: `${resource}/*`, method: 'GET', status: 403, times: 1 });
    root.innerHTML = '<icm-order-templates></icm-order-templates>';
    await shows(root, /^2 templates \w+ 1 product .* Add to cart \w+ This could not be loaded Try again$/);
    await expectAccessible(root);
    await press(root, 'Try again');
    await shows(root, /^2 templates( \w+ 1 product .* Add to cart){2}$/);
  });
});
