import { expect } from 'chai';
import { basket, configure, signOut } from '../../../../dist/entries/index.js';
import { createRuntime, swapRuntime } from '../../../../dist/runtime/runtime.js';
import { autofill, field, openCheckout, SALEM } from '../../../../test/checkout-helpers.js';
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
  textOf,
  type,
  usable,
} from '../../../../test/helpers.js';

const ADA = { ...SALEM, 'new-password': 'maple42x' };
const send = async (root) => (await usable(find(root, 'icm-register'), '[part~=submit]')).click();

describe('icm-register', () => {
  afterEach(() => delete window.icmElementsConfig);

  it('keeps what was typed through refusals, then signs in once, with the basket', async () => {
    const shop = await openShop({ captcha: 'v3' });
    window.icmElementsConfig = { captcha: () => 'valid' };
    await basket.add('A-100');
    const root = mount('<icm-register></icm-register>');
    await autofill(root, { ...ADA, email: 'private@example.com', 'new-password': 'short', 'postal-code': '1' });
    await send(root);
    await shows(root, /shop’s rules.*Enter a postal code like/);
    await expectAccessible(root);
    await autofill(root, { 'new-password': 'maple42x', 'postal-code': '97301' });
    await send(root);
    await shows(root, /seems to exist already/);
    await eventually(() => expect(focused().name).to.equal('email'));

    type(await field(root, 'email'), ADA.email);
    await press(root, 'Send me the newsletter');
    const submit = await usable(root, '[part~=submit]');
    submit.click();
    submit.click();
    await shows(root, 'You are signed in as Ada Reed.');
    expect((await shop.calls('privatecustomers', 'POST')).map(({ status }) => status)).to.eql([409, 201]);
    expect(await shop.calls('subscriptions', 'POST')).to.have.length(1);
    await eventually(async () =>
      expect((await shop.call('baskets')).find(({ owner }) => owner === ADA.email)?.lines).to.have.length(1),
    );
    await signOut();
    expect((await field(root, 'given-name')).value).to.equal('');
  });

  it('tells a company to wait for approval', async () => {
    await openShop({ loginApproval: 'SMB' }, { features: 'businessCustomerRegistration' });
    const root = mount('<icm-register></icm-register>');
    await autofill(root, { ...ADA, organization: 'Reed & Co' });
    await send(root);
    await shows(root, /waiting for approval/);
    await expectAccessible(root);
  });

  it('opens from a sign-in dialog, and the press that asked for it goes on', async () => {
    const shop = await openShop({}, { features: 'wishlists' });
    const root = mount('<icm-add-to-wishlist sku="A-100"></icm-add-to-wishlist>');
    (await usable(root, 'button')).click();
    await press(document.body, 'Create an account');
    await eventually(() => expect(focused().name).to.equal('email'));
    await autofill(document.body, ADA);
    await send(document.body);
    await eventually(async () =>
      expect((await shop.call('wishlists', ADA.email).catch(() => []))?.[0]?.skus).to.eql(['A-100']),
    );
  });

  it('tells of a failed newsletter inside a sign-in, which is itself again after the sign-out', async () => {
    recordConsole();
    const shop = await openShop();
    await shop.fail({ resource: 'subscriptions', method: 'POST', status: 500 });
    const root = mount('<icm-login></icm-login>');
    await press(root, 'Create an account');
    await autofill(root, ADA);
    await press(root, 'Send me the newsletter');
    await send(root);
    await shows(root, /^You are signed in as Ada Reed\. The newsletter could not be ordered/);
    await eventually(() => expect(focused().localName).to.equal('p'));
    await signOut();
    await shows(root, /^Email or login(?!.*newsletter)/);
  });

  it('opens in a checkout, which goes on with the new address', async () => {
    const { root } = await openCheckout({ settings: { features: '' } });
    await press(root, 'Create an account');
    await autofill(root, ADA);
    await expectAccessible(root);
    await send(root);
    await shows(root, /1 Elm St.*Gooseneck Kettle|Gooseneck Kettle.*1 Elm St/);
  });

  it('is linked where the shop says, or not at all', async () => {
    await openShop();
    window.icmElementsConfig = { registerUrl: 'none' };
    const [linked, bare] = mount('<icm-login register-url="/join"></icm-login><icm-login></icm-login>').children;
    expect((await usable(linked, 'a')).pathname).to.equal('/join');
    await control(bare, 'Sign in');
    expect(textOf(bare)).to.not.contain('Create');
  });

  it('registers a first visitor from an identity provider, without a password', async () => {
    recordConsole();
    const claims = btoa(JSON.stringify({ email: ADA.email, exp: Math.round(Date.now() / 1000) + 600 }));
    window.icmElementsConfig = { idToken: `e30.${claims}.signature` };
    await openShop({}, { identityProvider: 'oidc' });
    const root = mount('<icm-login></icm-login>');
    await press(root, 'Create an account');
    await autofill(root, SALEM);
    expect(textOf(root)).to.not.contain('Password');
    await send(root);
    await shows(root, 'You are signed in as Ada Reed.');
  });

  for (const isReloaded of [false, true]) {
    it(`starts with what a guest has typed into the checkout${isReloaded ? ' on an earlier page' : ''}`, async () => {
      const { root, held, url, channel, cookieName } = await openCheckout();
      await autofill(root, SALEM);
      await eventually(async () => expect(JSON.stringify(await held())).to.contain('1 Elm St'));
      if (isReloaded) {
        root.replaceChildren();
        swapRuntime(createRuntime()).life.abort();
        configure({ url, channel, cookieName, features: 'guestCheckout' });
        root.innerHTML = '<icm-checkout></icm-checkout>';
      }
      (await usable(root, '[part=sign-in]')).click();
      await press(root, 'Create an account');
      const register = await usable(root, 'icm-register');
      await autofill(register, { 'new-password': ADA['new-password'] });
      for (const [token, value] of Object.entries(SALEM))
        await eventually(async () => expect((await field(register, token)).value).to.equal(value));
      await send(root);
      await shows(root, /Ada Reed, 1 Elm St/);
    });
  }
});
