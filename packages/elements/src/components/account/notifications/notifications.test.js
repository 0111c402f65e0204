import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  control,
  eventually,
  expectAccessible,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  submit,
  usable,
} from '../../../../test/helpers.js';

describe('notifications', () => {
  it('are asked for before the sign-in, and then listed, changed and removed', async () => {
    await openShop({}, { features: 'productNotifications' });
    const page = document.body;
    const [soldOut, inStock] = mount(
      '<icm-add-to-notification sku="MUG-CLAY-L"></icm-add-to-notification><icm-add-to-notification sku="A-100"></icm-add-to-notification>',
    ).children;
    await shows(soldOut, 'Notify me when in stock');
    (await usable(soldOut, 'button')).click();
    await submit(page, { 'Email or login': 'private@example.com', Password: 'sandbox' }, 'Sign in');
    await control(page, 'Save notification');
    await eventually(() => expect(focused().value).to.equal('private@example.com'));
    await expectAccessible(soldOut);
    await press(page, 'Save notification');
    await shows(soldOut, /^Notification set/);

    await press(inStock, 'Notify me of a lower price');
    await submit(page, { 'Price limit in USD': 'cheap' }, 'Save notification');
    expect((await control(page, 'Price limit')).validationMessage).to.contain('above zero');
    await submit(page, { 'Price limit in USD': '60', Email: 'ada@example.com' }, 'Save notification');
    await shows(inStock, /^Notification set/);

    const list = mount('<icm-notifications></icm-notifications>');
    await shows(list, /When back in stock · private@example.com.*When below \$60.00 · ada@example.com/);
    await expectAccessible(list);
    await press(list, 'Remove');
    await shows(list, /is removed(?!.*back in stock)/);
    await shows(soldOut, /^Notify me when in stock/);
    await press(list, 'Edit');
    await submit(page, { 'Price limit in USD': '55.5' }, 'Save notification');
    await shows(list, /When below \$55.50/);
    await signOut();
    await shows(list, /^Sign in to continue/);
    await shows(inStock, 'Notify me of a lower price');
  });

  it('name the likely cause of a refusal whose headers are hidden', async () => {
    recordConsole();
    const shop = await openShop({}, { features: 'productNotifications' });
    await signInAs('private');
    await press(mount('<icm-add-to-notification sku="E-500"></icm-add-to-notification>'), 'Notify me when in stock');
    await shop.fail({ resource: 'privatecustomers/-/notifications/stock', method: 'POST', status: 400 });
    await press(document.body, 'Save notification');
    await shows(document.body, /may be back in stock already/);
  });

  it('keep the close button in a narrow dialog beside a long name', async () => {
    await openShop({}, { features: 'productNotifications' });
    await signInAs('private');
    await press(mount('<icm-add-to-notification sku="A-100"></icm-add-to-notification>'), 'Notify me of a lower price');
    const close = await control(document.body, 'Close');
    const dialog = close.closest('dialog');
    dialog.style.width = '10em';
    expect(close.getBoundingClientRect().right).to.be.below(dialog.getBoundingClientRect().right);
  });
});
