import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

const LOGIN = 'private@example.com';

function idTokenOf(email) {
  const claims = { email, exp: Math.floor(Date.now() / 1000) + 600 };
  return `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.x`;
}

async function openTokens(t, options) {
  const opened = await open(t, options);
  const grant = (form) => opened.call('token', { method: 'POST', form });
  const renew = async (token) => (await grant({ grant_type: 'refresh_token', refresh_token: token })).status;
  return { ...opened, guest: async () => (await grant({ grant_type: 'anonymous' })).body, renew };
}

test('the refresh grant takes an access token, unless that is switched off', async (t) => {
  const { sandbox, guest, renew } = await openTokens(t);
  const { access_token: access, refresh_token: refresh } = await guest();
  assert.equal(await renew(access), 200);
  sandbox.configure({ refreshWithAccessToken: false });
  assert.deepEqual([await renew(access), await renew(refresh)], [401, 200]);
});

test('a logout, with a JSON body or none, ends the renewal of that user’s tokens only', async (t) => {
  const { sandbox, call, guest, renew } = await openTokens(t);
  const other = await guest();
  for (const [path, json, logoutEndsAccess, status] of [
    ['token/logout', {}, false, 200],
    ['logout', undefined, true, 400],
  ]) {
    sandbox.configure({ logoutEndsAccess });
    const { access_token: token, refresh_token: refresh } = await guest();
    assert.equal((await call(path, { method: 'PUT', token, json })).status, 204);
    assert.deepEqual([await renew(refresh), await renew(token)], [401, 401]);
    assert.equal((await call('baskets', { token })).status, status);
  }
  assert.equal(await renew(other.refresh_token), 200);
});

test('an outdated token is served as anonymous, so restricted resources refuse it', async (t) => {
  const { sandbox, call } = await open(t, { invalidToken: 'header' });
  const token = sandbox.tokenFor(LOGIN);
  sandbox.expireTokens();
  const statuses = {
    'products/A-100': 200,
    'productprices?sku=A-100': 200,
    'productprices?sku=A-100&customerID=C-private': 401,
    'customers/-': 401,
    personalization: 401,
    baskets: 401,
    'baskets/current': 401,
  };
  for (const [path, expected] of Object.entries(statuses)) {
    const { status, headers } = await call(path, { token });
    assert.deepEqual([status, headers.get('authentication-token')], [expected, 'AuthenticationTokenOutdated'], path);
  }
});

test('an unknown person’s ID token makes a user who is no customer, or is refused', async (t) => {
  const { sandbox, call } = await open(t);
  const process = async (token, ...options) =>
    (await call('users/processtoken', { method: 'POST', json: { id_token: token, options } })).status;
  const account = async (token) =>
    (await call('customers/-', { headers: { authorization: `Bearer ${token}` } })).status;
  const [stranger, registered, refused] = ['a', 'b', 'c'].map((name) => idTokenOf(`${name}@example.com`));

  assert.deepEqual([await process(stranger, 'CREATE_USER'), await process(stranger, 'CREATE_USER')], [201, 200]);
  assert.equal(await account(stranger), 404);
  assert.equal((await call('personalization', { headers: { authorization: `Bearer ${stranger}` } })).status, 200);
  assert.equal(await process(registered, 'CREATE_USER', 'CREATE_CUSTOMER'), 201);
  assert.equal(await account(registered), 200);
  sandbox.configure({ unknownIdentity: 'refuse', userOnlyStatus: 401 });
  assert.deepEqual([await process(refused, 'CREATE_USER'), await process(idTokenOf(LOGIN))], [409, 200]);
  assert.equal(await account(stranger), 401);
});
