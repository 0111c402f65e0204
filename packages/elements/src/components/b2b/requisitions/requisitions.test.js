import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import { openCheckout, order } from '../../../../test/checkout-helpers.js';
import {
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
  textOf,
} from '../../../../test/helpers.js';

describe('icm-requisitions', () => {
  it('follows an order from its checkout to its approval, for its buyer alone', async () => {
    const markup = '<icm-checkout></icm-checkout><icm-requisitions></icm-requisitions>';
    const { root, call } = await openCheckout({ switches: { approvalAbove: 1000 }, customer: 'business', markup });
    const list = find(root, 'icm-requisitions');
    await shows(list, /^No requests for approval/);
    await shows(root, /This order needs approval/);
    await order(root);
    await shows(list, /^1 request Request \S+ .+ · 1 product Awaiting approval \$63.20$/);
    await expectAccessible(list);

    await call('approveRequisition', (await call('requisitions'))[0].id);
    const [{ documentNumber }] = await call('orders');
    root.replaceChildren(list);
    await shows(list, new RegExp(`Order ${documentNumber} · Decided by Alex Approver Approved`));
    await press(list, 'Request');
    await shows(list, /Approved .*Portland.* Total \$63.20/);
    await expectAccessible(list);
    await press(list, 'Back to requests');
    await eventually(() => expect(textOf(focused())).to.match(/^Request/));

    const lines = recordConsole();
    await signOut();
    await signInAs('private');
    await eventually(() => expect(lines.join()).to.match(/requisitions are for business customers only/));
    expect(textOf(list)).to.equal('');
  });

  it('tells the author once of an ICM that has none', async () => {
    const { call } = await openShop();
    await call('fail', { resource: 'customers/*/users/*/requisitions', status: 404 });
    await signInAs('business');
    const lines = recordConsole();
    const root = mount('<icm-requisitions></icm-requisitions>');
    await shows(root, /could not be loaded/);
    await expectAccessible(root);
    expect(lines).to.have.length(1);
    expect(lines[0]).to.match(/does not offer requisitions/);
  });
});
