import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import {
  control,
  expectAccessible,
  mount,
  openShop,
  recordConsole,
  shows,
  signInAs,
  submit,
} from '../../../../test/helpers.js';

describe('icm-profile', () => {
  it('saves, names each refusal, and leaves nothing for the next customer', async () => {
    recordConsole();
    await openShop({ mayEditCompany: false });
    await signInAs('business');
    const root = mount('<icm-account></icm-account><icm-profile></icm-profile>');
    await submit(root, { 'First name': 'Ada' }, 'Save');
    await shows(root, /^Ada Buyer.*changes are saved/);
    expect((await control(root, 'First name')).value).to.equal('Ada');

    await submit(root, { Email: 'ada@example.com', 'Current password': 'wrong', 'Company name': 'Reed & Co' }, 'Save');
    await shows(root, /password may be wrong/);
    await expectAccessible(root);
    await submit(root, { 'Current password': 'sandbox' }, 'Save');
    await shows(root, /not allowed to change the company/);
    expect((await control(root, 'Company name')).value).to.equal('Reed & Co');

    await signOut();
    await shows(root.lastChild, /^Sign in to continue(?!.*company)/);
    await signInAs('private');
    expect((await control(root, 'First name')).value).to.equal('Private');
  });
});
