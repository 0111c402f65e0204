import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  AddressBook,
  Notifications,
  Profile,
  Registration,
  requestPasswordGrant,
  signInWithIdToken,
} from '@icm-elements/core';
import { failureOf, usd } from './helpers.js';
import { BUSINESS, item, linesOf, openBrowser, PRIVATE } from './open-browser.js';

const SALEM = {
  country: 'US',
  firstName: 'Ada',
  lastName: 'Reed',
  line1: '1 Elm St',
  postalCode: '97301',
  city: 'Salem',
  region: 'OR',
};
const ADA = { email: 'ada@example.com', password: 'maple42x', address: SALEM, isBusiness: false };
const COMPANY = { ...ADA, isBusiness: true, taxId: 'US-1', address: { ...SALEM, company: 'Reed & Co' } };

const registrationIn = ({ session, shop }) =>
  new Registration(session, async ({ idToken, login, password }) =>
    idToken ? signInWithIdToken(session, idToken) : session.signIn(await requestPasswordGrant(shop, login, password)),
  );
const loseAnswer = (sandbox, method) => sandbox.fail({ method, mode: 'lose-answer', times: 1 });

async function opened(Store, session) {
  const store = new Store(session);
  await store.refresh();
  return store;
}

test('a registration whose answer is lost is found, signs in and keeps the basket', async (t) => {
  for (const applicant of [ADA, COMPANY]) {
    const browser = await openBrowser(t);
    await browser.store.add([item('A-100')]);
    loseAnswer(browser.sandbox, 'POST');
    assert.equal(await registrationIn(browser).send({ ...applicant, wantsNewsletter: true }), 'signed-in');
    await browser.store.refresh();
    assert.deepEqual(linesOf(browser.store), ['1 A-100']);
    assert.equal(browser.calls('(private)?customers', 'POST').length, 1);
    const { value } = await opened(Profile, browser.session);
    assert.deepEqual(
      [value.companyName, value.taxationID, value.hasNewsletter],
      [applicant.address.company, applicant.taxId, true],
    );
  }
});

test('a second try after an outage makes no second customer, even for another address', async (t) => {
  const browser = await openBrowser(t);
  const registration = registrationIn(browser);
  browser.sandbox.fail({ resource: 'privatecustomers', mode: 'lose-answer', times: 1 });
  browser.sandbox.fail({ resource: 'token', status: 503 });
  assert.equal((await failureOf(registration.send(ADA))).transient, true);
  browser.sandbox.clearFaults();
  assert.equal(await registration.send({ ...ADA, email: 'other@example.com' }), 'signed-in');
  assert.equal(browser.calls('privatecustomers', 'POST').length, 1);
});

test('a registration names its refusal, and waits where the shop approves', async (t) => {
  const browser = await openBrowser(t, { loginApproval: 'SMB', captcha: 'v3', minPasswordLength: 8 });
  const registration = registrationIn(browser);
  const send = (applicant, token = 'valid') =>
    registration.send(applicant, async () => ({ version: 3, action: 'register', token }));
  assert.equal(await send(ADA, 'stale'), 'captcha-failed');
  assert.equal(await send({ ...ADA, email: PRIVATE }), 'login-taken');
  assert.equal(await send({ ...ADA, password: 'maple42' }), 'weak-password');
  assert.equal(await send({ ...ADA, address: { ...SALEM, postalCode: '1' } }), 'bad-details');
  assert.equal(await send(COMPANY), 'awaits-approval');
  assert.equal(browser.calls('token', 'POST').length, 0);
});

test('someone from an identity provider registers with their ID token', async (t) => {
  const browser = await openBrowser(t, { captcha: 'v2' });
  const idToken = `e30.${btoa(JSON.stringify({ email: ADA.email, exp: Math.round(Date.now() / 1000) + 600 }))}.signature`;
  assert.equal((await failureOf(signInWithIdToken(browser.session, idToken))).code, 'no-customer');
  const captcha = async () => ({ version: 2, action: 'register', token: 'valid' });
  assert.equal(await registrationIn(browser).send({ ...COMPANY, password: undefined }, captcha), 'signed-in');
  assert.equal((await browser.session.identify()).customer.companyName, 'Reed & Co');
  assert.equal(browser.session.newcomer, undefined);
});

for (const [login, switches] of [
  [PRIVATE, { customerAddresses: 'reference' }],
  [BUSINESS, { userPreferences: 'objects' }],
  [BUSINESS, { userPreferences: 'urns', omittedFields: 'keep', badUserStatus: 400 }],
]) {
  test(`${login} edits profile and addresses, and unseen fields stay, with ${JSON.stringify(switches)}`, async (t) => {
    const { session, signIn, sandbox } = await openBrowser(t, switches);
    const isBusiness = login === BUSINESS;
    const address = {
      countryCode: 'US',
      firstName: 'A',
      lastName: 'B',
      addressLine1: '2 Oak St',
      addressLine3: 'Gate 4',
      postalCode: '97205',
      city: 'Portland',
      mainDivisionCode: 'OR',
    };
    const company = isBusiness && { companyName: 'Old', companyDetails: { industry: 'Coffee' } };
    sandbox.addCustomer({
      login,
      password: 'sandbox',
      firstName: 'A',
      lastName: 'B',
      details: { fax: '123' },
      addresses: [address],
      ...company,
    });
    await signIn(login);
    const [book, profile] = [await opened(AddressBook, session), await opened(Profile, session)];
    const { epoch } = session;

    loseAnswer(sandbox, 'POST');
    await book.add(SALEM);
    const [first, added] = await Promise.all(book.value.ids.map((id) => book.read(id)));
    assert.deepEqual([book.value.ids.length, added.region], [2, 'OR']);
    await book.prefer(added, 'shipping');
    loseAnswer(sandbox, 'PUT');
    await book.update(first.id, { ...SALEM, country: 'DE', postalCode: '07743', region: undefined });
    const moved = await book.read(first.id);
    assert.deepEqual([moved.country, moved.region, moved.otherLines], ['DE', undefined, ['Gate 4']]);

    await profile.save({ firstName: 'Ada', hasNewsletter: true, ...(isBusiness && { companyName: 'New' }) });
    assert.equal((await failureOf(profile.save({ email: ADA.email }, 'wrong'))).code, 'refused');
    await profile.save({ email: ADA.email }, 'sandbox');
    assert.deepEqual([profile.value.email, profile.value.hasNewsletter], [ADA.email, true]);
    assert.deepEqual([session.customer.firstName, session.epoch], ['Ada', epoch]);
    const read = (...path) => session.credentials.send({ path });
    assert.equal(
      (await (isBusiness ? read('customers', '-', 'users', '-') : read('privatecustomers', '-'))).fax,
      '123',
    );
    if (isBusiness) assert.equal((await read('customers', '-')).industry, 'Coffee');
    await book.remove(first.id);
    assert.deepEqual(book.value, { ids: [added.id], preferred: { invoice: added.urn, shipping: added.urn } });
  });
}

test('a newsletter that ICM refuses a guest is ordered once they are signed in', async (t) => {
  const browser = await openBrowser(t);
  browser.sandbox.fail({ resource: 'subscriptions', method: 'POST', status: 401, times: 1 });
  const registration = registrationIn(browser);
  assert.equal(await registration.send({ ...ADA, wantsNewsletter: true }), 'signed-in');
  assert.equal(registration.newsletterError, undefined);
  assert.equal((await opened(Profile, browser.session)).value.hasNewsletter, true);
});

test('notifications are set once, changed and removed, and go with the customer', async (t) => {
  const { session, signIn, sandbox, calls } = await openBrowser(t);
  for (const login of [PRIVATE, BUSINESS]) {
    await signIn(login);
    const [store, otherTab] = [await opened(Notifications, session), await opened(Notifications, session)];
    const cheaper = { kind: 'price', sku: 'A/B', email: login, price: usd(9) };
    const back = { kind: 'stock', sku: 'MUG-CLAY-L', email: login };
    loseAnswer(sandbox, 'POST');
    await store.set(cheaper);
    await store.set(back);
    await otherTab.set({ ...cheaper, price: usd(8) });
    assert.deepEqual(await store.read(cheaper), { ...cheaper, price: usd(8) });
    assert.equal((await failureOf(store.set({ ...back, sku: 'A-100' }))).code, 'refused');
    sandbox.fail({ method: 'POST', status: 409, times: 1 });
    await store.set({ ...back, sku: 'E-500' });
    await store.remove(cheaper);
    assert.deepEqual(store.value, [{ kind: 'stock', sku: back.sku }]);
    await session.signOut();
    assert.equal(store.value, undefined);
  }
  assert.equal(calls('.*/notifications/price', 'POST').length, 2);
});
