import { expect } from 'chai';
import { basket, signOut } from '../../../../dist/entries/index.js';
import { openCheckout, order, orderNumber } from '../../../../test/checkout-helpers.js';
import {
  choose,
  control,
  eventually,
  expectAccessible,
  findAll,
  focused,
  mount,
  openShop,
  press,
  recordConsole,
  shows,
  signInAs,
  textOf,
  usable,
} from '../../../../test/helpers.js';

const settings = { features: ['costCenters'], checkout: 'inline' };

describe('icm-cost-center', () => {
  it('chooses a single one in the drawer, and leaves with its customer', async () => {
    const { call } = await openShop({ costCenters: 'one' }, settings);
    await signInAs('business');
    await basket.add('A-100');
    const root = mount('<icm-basket-button></icm-basket-button>');
    await press(root, 'Cart');
    await shows(root, /Cost center/);
    await eventually(async () => expect((await call('baskets'))[0].costCenter).to.equal('CC-KITCHEN'));
    await expectAccessible(root);
    await signOut();
    await eventually(() => expect(findAll(root, 'select')).to.have.length(0));
  });

  it('has the checkout ask for one, and order no other than the one that shows', async () => {
    recordConsole();
    const { root, call } = await openCheckout({ switches: { costCenters: 'several' }, settings, customer: 'business' });
    const select = await control(root, 'Cost center');
    const names = [...select.options].map(({ text }) => text);
    expect(names).to.eql(['Please choose', 'Kitchen (CC-KITCHEN)', 'Events (CC-EVENTS)']);
    await order(root);
    await shows(root, /Choose a cost center/);
    await eventually(() => expect(focused() === select).to.equal(true));

    choose(select, names[2]);
    await shows(root, /This order needs approval/);
    await call('fail', { resource: 'baskets', method: 'PATCH', status: 422, times: 1 });
    choose(select, names[1]);
    await shows(root, /This cost center is not saved/);
    await expectAccessible(root);
    select.blur();
    (await usable(root, '[part=place-order]')).click();
    await eventually(() => expect(focused() === select).to.equal(true));
    expect(await call('requisitions')).to.eql([]);

    await press(root, 'Save again');
    await eventually(() => expect(textOf(root)).not.to.match(/needs approval/));
    (await usable(root, '[part=place-order]')).click();
    await orderNumber(root);
    expect((await call('orders'))[0].costCenter).to.equal('CC-KITCHEN');
  });
});
