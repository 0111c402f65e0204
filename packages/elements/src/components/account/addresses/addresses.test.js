import { expect } from 'chai';
import { signOut } from '../../../../dist/entries/index.js';
import { autofill, field, JENA, openCheckout } from '../../../../test/checkout-helpers.js';
import {
  eventually,
  expectAccessible,
  focused,
  press,
  recordConsole,
  shows,
  textOf,
} from '../../../../test/helpers.js';

describe('icm-addresses', () => {
  it('adds, prefers, edits and deletes, and a checkout on the page follows', async () => {
    recordConsole();
    const markup = '<icm-addresses page-size="2"></icm-addresses><icm-checkout></icm-checkout>';
    const { root, fail } = await openCheckout({ customer: 'private', markup });
    const [book, checkout] = root.children;
    await shows(checkout, /12 Alder Street/);
    await shows(book, /12 Alder Street.*Preferred for billing.*Lindenweg/);
    await expectAccessible(book);

    await press(book, 'Add address');
    await autofill(book, JENA);
    await fail({ resource: 'privatecustomers/-/addresses', method: 'POST', status: 400, times: 1 });
    await press(book, 'Save address');
    await shows(book, /declined/);
    expect((await field(book, 'address-line1')).value).to.equal('Markt 1');
    await expectAccessible(book);
    await press(book, 'Save address');
    await shows(book, /Markt 1.*Page 2 of 2.*is saved/);
    await shows(checkout, /Markt 1/);
    await press(book, 'Prefer for shipping');
    await shows(book, /Preferred for shipping.*is changed/);

    await press(book, 'Edit');
    await autofill(book, { 'address-line1': 'Markt 2' });
    await press(book, 'Save address');
    await shows(checkout, /Markt 2/);
    await shows(book, /Markt 2.*is saved/);
    await press(book, 'Delete');
    await eventually(() => expect(textOf(focused())).to.equal('Cancel'));
    await fail({ resource: 'privatecustomers/-/addresses/*', method: 'DELETE', status: 409, times: 1 });
    await press(book, 'Delete');
    await shows(book, /cannot be deleted/);
    await press(book, 'Delete');
    await shows(book, /Alder Street.*is deleted/);
    await eventually(() => expect(textOf(root)).to.not.contain('Markt'));
    await signOut();
    await shows(book, /^Sign in to continue(?!.*deleted)/);
  });
});
