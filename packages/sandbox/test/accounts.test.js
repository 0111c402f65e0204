import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

const [PERSON, BUYER] = ['private@example.com', 'business@example.com'];

const queryOf = ({ link }) => Object.fromEntries(new URLSearchParams(link.split('?')[1]));

test('a wishlist and its items say when they were made', async (t) => {
  const { sandbox, call } = await open(t);
  const [token, start] = [sandbox.tokenFor('private@example.com'), Date.now()];
  const lists = 'privatecustomers/-/wishlists';
  const list = `${lists}/${(await call(lists, { method: 'POST', token, json: { title: 'Kitchen' } })).body.title}`;
  await call(`${list}/products/A-100?quantity=2`, { method: 'POST', token });
  const { creationDate, items } = (await call(list, { token })).body;
  const item = Object.fromEntries(items[0].attributes.map(({ name, value }) => [name, value]));
  assert.ok(start <= creationDate && creationDate <= item.creationDate);
  assert.equal(item.desiredQuantity.value, 2);
});

for (const [login, lists] of [
  [PERSON, 'privatecustomers/-/wishlists'],
  [BUYER, 'customers/-/wishlists'],
]) {
  test(`wishlists are made, renamed, filled and removed at ${lists}`, async (t) => {
    const { sandbox, call } = await open(t, { wishlistSummaries: true });
    const send = (method, path, json) => call(lists + path, { method, json, token: sandbox.tokenFor(login) });
    const { title: id } = (await send('POST', '', { title: 'Kitchen' })).body;
    await send('PUT', `/${id}`, { title: 'Gifts', preferred: true });
    for (const sku of ['A-100', 'B-200']) await send('POST', `/${id}/products/${sku}`, { quantity: 1 });
    await send('DELETE', `/${id}/products/A-100`);
    assert.deepEqual(sandbox.wishlists(login), [{ title: 'Gifts', skus: ['B-200'] }]);
    assert.equal((await send('GET', `/${id}`)).body.preferred, true);
    assert.equal((await send('GET', '')).body.elements[0].itemId, id);
    await send('DELETE', `/${id}`);
    assert.deepEqual(sandbox.wishlists(login), []);
  });
}

test('a mailed link sets a password once, and a customer can change their credentials', async (t) => {
  const { sandbox, call } = await open(t);
  const signIn = async (username, password) =>
    (await call('token', { method: 'POST', form: { grant_type: 'password', username, password } })).status;
  await call('security/reminder', { method: 'POST', json: { email: PERSON } });
  const { uid: userID, Hash: secureCode } = queryOf(sandbox.mails[0]);
  const reset = async (password) =>
    (await call('security/password', { method: 'POST', json: { userID, secureCode, password } })).status;
  assert.deepEqual([await reset('short'), await reset('coffee12'), await reset('coffee34')], [400, 204, 403]);

  const change = (login, path, json) => call(path, { method: 'PUT', token: sandbox.tokenFor(login), json });
  await change(PERSON, 'privatecustomers/-/credentials/login', { login: 'ada' });
  await change(BUYER, 'customers/-/users/-/credentials/password', { currentPassword: 'sandbox', password: 'coffee56' });
  assert.deepEqual(
    [await signIn('ada', 'coffee12'), await signIn(BUYER, 'coffee56'), await signIn(BUYER, 'sandbox')],
    [200, 200, 401],
  );
});

test('a data request’s confirmation and its repeat each have a code and a message', async (t) => {
  const { sandbox, call } = await open(t);
  for (const [gdprCodes, first] of [
    ['causes', 'confirmed'],
    ['infos', 'confirmation'],
  ]) {
    sandbox.configure({ gdprCodes });
    const { PersonalDataRequestID: id, Hash } = queryOf(sandbox.requestData(PERSON));
    const confirm = (hash) => call(`gdpr-requests/${id}/confirmations`, { method: 'PUT', json: { hash } });
    assert.equal((await confirm('wrong')).status, 422);
    for (const expected of [first, 'already_confirmed']) {
      const [info] = (await confirm(Hash)).body.infos;
      const { code, message } = info.causes?.[0] ?? info;
      assert.deepEqual([code, typeof message], [`gdpr_request.${expected}.info`, 'string']);
    }
  }
});

test('a punchout’s basket is transferred as cXML or as OCI fields', async (t) => {
  const { sandbox, call } = await open(t);
  const { sid, 'access-token': token } = Object.fromEntries(
    new URLSearchParams(sandbox.startCxmlPunchout(BUYER, 'https://erp.example/')),
  );
  const punchout = async (method, path, accept) =>
    (await call(`customers/C-business/punchouts/${path}`, { method, token, headers: { accept } })).body;
  const vendor = 'application/vnd.intershop.punchout';
  const { basketId, returnURL } = await punchout('GET', `cxml1.2/sessions/${sid}`, `${vendor}.cxml.v3+json`);
  assert.equal(returnURL, 'https://erp.example/');
  await call(`baskets/${basketId}/items`, {
    method: 'POST',
    token,
    json: [{ product: 'A-100', quantity: { value: 2 } }],
  });
  assert.match(await punchout('POST', `cxml1.2/transfer?sid=${sid}`, 'text/xml'), /quantity="2".*A-100/);
  const { data } = await punchout('POST', `oci5/transfer?basketId=${basketId}`, `${vendor}.v2+json`);
  assert.deepEqual(data[0], { name: 'NEW_ITEM-VENDORMAT[1]', value: 'A-100' });
});
