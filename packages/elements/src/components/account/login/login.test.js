import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { signIn, signOut } from '../../../../dist/entries/index.js';
import {
  addToBasket,
  click,
  eventually,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  openShop,
  recordConsole,
  recordEvents,
  shows,
  textOf,
  usable,
} from '../../../../test/helpers.js';

const PRICE = '<p><icm-product-price sku="A-100" without-list-price with-tax-note></icm-product-price></p>';
const business = { login: 'business@example.com', password: 'sandbox' };

/** As a password manager does it: without input events. */
async function submit(root, login, password) {
  (await usable(root, '[autocomplete=username]')).value = login;
  const field = find(root, '[autocomplete=current-password]');
  field.value = password;
  field.focus();
  await sendKeys({ press: 'Enter' });
}

describe('<icm-login> and <icm-account>', () => {
  afterEach(() => delete window.icmElementsConfig);

  it('sign in, bring the basket along and show the customer’s prices; signing out takes all of it away', async () => {
    const shop = await openShop();
    const events = recordEvents('icm-session-change');
    const root =
      mount(`<icm-account><a slot="signed-out" href="#">Sign in here</a></icm-account><icm-login></icm-login>${PRICE}
      <icm-add-to-cart sku="A-100"></icm-add-to-cart><icm-basket></icm-basket>`);
    const [account, login, price, , basket] = root.children;
    await addToBasket(root);
    await shows(account, 'Sign in here');
    await expectAccessible(root);

    await submit(login, business.login, business.password);
    await shows(account, 'Business Buyer Example Café Sign out');
    await shows(price, '$58.38 excl. tax');
    await shows(basket, /^Gooseneck Kettle \$58\.38 .* Tax \$4\.82 Total \$63\.20/);
    expect(textOf(focused())).to.equal('You are signed in as Business Buyer.');
    await expectAccessible(root);

    await click(find(account, 'button'));
    await shows(price, '$79.00 incl. tax');
    await shows(basket, /^Your cart is empty/);
    expect(find(login, '[type=password]').value).to.equal('');
    expect([
      document.cookie.includes(shop.cookieName),
      localStorage.getItem(`icm-elements:session:${shop.cookieName}`),
    ]).to.eql([false, null]);
    expect(events.map(({ detail }) => [detail.status, detail.customer?.email])).to.eql([
      ['signed-in', business.login],
      ['anonymous', undefined],
    ]);
    expect(JSON.stringify(events[0].detail)).to.not.match(/token|pgid/i);
  });

  it('merge the basket also on a page that shows none', async () => {
    const shop = await openShop();
    await addToBasket(mount('<icm-add-to-cart sku="A-100"></icm-add-to-cart>'));
    await signIn(business);
    await eventually(async () =>
      expect((await shop.call('baskets')).map(({ owner, lines }) => [owner, lines.length])).to.eql([
        [business.login, 1],
      ]),
    );
  });

  it('let a sign-out overtake a sign-in, and leave no typed code for the next visitor', async () => {
    const shop = await openShop({ latency: 50 });
    const root = mount('<icm-promo-code></icm-promo-code>');
    await Promise.all([signIn(business), signOut()]);
    expect(document.cookie).to.not.contain(shop.cookieName);
    await signIn(business);
    find(root, 'input').value = 'BIZ';
    await signOut();
    expect(find(root, 'input').value).to.equal('');
  });

  it('say that the session has ended, rather than add or check out as someone else', async () => {
    const shop = await openShop();
    recordConsole();
    const root = mount('<icm-add-to-cart sku="A-100"></icm-add-to-cart><icm-checkout-button></icm-checkout-button>');
    for (const [element, control] of [
      [root.firstChild, 'button'],
      [root.lastChild, 'a'],
    ]) {
      await signIn(business);
      await addToBasket(root);
      await usable(root.firstChild, 'button');
      await usable(root.lastChild, 'a');
      await shop.call('expireTokens');
      (await usable(element, control)).click();
      await shows(element, /Your session has ended/);
    }
    expect((await shop.call('baskets')).map(({ owner }) => owner)).to.eql([business.login]);
  });

  it('explain each failure, and keep what was typed', async () => {
    const shop = await openShop();
    const lines = recordConsole();
    const root = mount('<icm-login></icm-login>');
    await submit(root, business.login, 'wrong');
    await shows(root, /The login or password is not right\. Create an account$/);
    expect([find(root, '#username').value, focused().id]).to.eql([business.login, 'password']);
    await expectAccessible(root);
    await submit(root, 'pending@example.com', 'sandbox');
    await shows(root, /waiting for approval\. Create an account$/);
    expect(lines).to.eql([]);
    await shop.fail({ resource: 'token', status: 502 });
    await submit(root, business.login, business.password);
    await shows(root, /did not work/);
    expect(lines).to.have.lengthOf(1);
  });

  it('show nothing of a customer after sign-out, even from answers in flight', async () => {
    const shop = await openShop();
    recordConsole();
    await signIn(business);
    const root = mount(
      '<icm-product-list search="trade"></icm-product-list><icm-product-card sku="TRADE-5KG"></icm-product-card>',
    );
    await shows(root, /Trade Roast.*Trade Roast/);
    await shop.fail({ resource: 'productprices', delay: 400, times: 1 });
    const late = mount(PRICE);
    const isCustomers = ({ url }) => url.includes('A-100&customerID');
    await eventually(async () => expect((await shop.calls('productprices')).some(isCustomers)).to.equal(true));
    void signOut();
    await shows(root, /^0 results.*Product unavailable$/);
    await eventually(async () => expect((await shop.calls('productprices')).find(isCustomers).status).to.equal(200));
    await shows(late, '$79.00 incl. tax');
  });

  it('follow the storefront’s cookie as it appears and vanishes', async () => {
    const shop = await openShop();
    const root = mount(PRICE);
    await shows(root, '$79.00 incl. tax');
    const cookie = { apiToken: await shop.call('tokenFor', 'private@example.com'), type: 'user', creator: 'ICM' };
    document.cookie = `${shop.cookieName}="${encodeURIComponent(JSON.stringify(cookie))}";path=/`;
    await shows(root, '$71.10 incl. tax');
    document.cookie = `${shop.cookieName}=;path=/;max-age=0`;
    await shows(root, '$79.00 incl. tax');
  });

  it('request no anonymous price first for a customer, and none of theirs from another shop', async () => {
    const other = await openShop({ channel: 'Other-Site' });
    const shop = await openShop();
    recordConsole();
    const cookie = { apiToken: await shop.call('tokenFor', business.login), type: 'user', isAnonymous: false };
    document.cookie = `${shop.cookieName}=${encodeURIComponent(JSON.stringify(cookie))};path=/`;
    const root = mount(
      `<icm-shop url="${other.url}" channel="Other-Site">${PRICE}<icm-basket-count></icm-basket-count></icm-shop>${PRICE}`,
    );
    await shows(root, '$79.00 incl. tax 0 $58.38 excl. tax');
    expect((await shop.calls('productprices')).map(({ url }) => url.includes('customerID'))).to.eql([true]);
    expect((await other.call('requests')).filter(({ headers }) => headers['authentication-token'])).to.eql([]);
  });

  it('take the host’s ID token, as a bearer token', async () => {
    const claims = btoa(JSON.stringify({ email: business.login, exp: Math.round(Date.now() / 1000) + 600 }));
    window.icmElementsConfig = { idToken: async () => `e30.${claims}.signature` };
    const shop = await openShop({}, { identityProvider: 'oidc' });
    const root = mount(`${PRICE}<icm-add-to-cart sku="A-100"></icm-add-to-cart>`);
    await shows(root.firstChild, '$58.38 excl. tax');
    await addToBasket(root);
    const [{ headers }] = await shop.calls('baskets/.*/items', 'POST');
    expect([headers.authorization, headers['authentication-token']]).to.eql([
      `Bearer e30.${claims}.signature`,
      undefined,
    ]);
    expect(document.cookie).to.not.contain(claims);
  });

  it('use a shop’s own provider, and name one that does not exist', async () => {
    const own = (session) => ({
      signIn: async () =>
        session.signIn({ accessToken: await shop.call('tokenFor', business.login), lifetimeSeconds: 600 }),
    });
    window.icmElementsConfig = { identityProviders: { badge: own } };
    const shop = await openShop({}, { identityProvider: 'badge' });
    const root = mount('<icm-login></icm-login>');
    await click(await usable(root, 'button'));
    await shows(root, 'You are signed in as Business Buyer.');
    expect(findAll(root, 'input')).to.eql([]);
    root.remove();

    const lines = recordConsole();
    await openShop({}, { identityProvider: 'auth0' });
    await shows(mount(PRICE), '$79.00 incl. tax');
    expect(lines.join()).to.contain('identity-provider is "auth0". Use one of icm, oidc, punchout, badge.');
  });
});
