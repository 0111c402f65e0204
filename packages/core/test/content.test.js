import assert from 'node:assert/strict';
import { test } from 'node:test';
import { listContactSubjects, listStores, searchStores, sendContactMessage } from '@icm-elements/core';
import { openShop } from './helpers.js';

const MESSAGE = { name: 'Ada', email: 'ada@example.com', phone: '555 0100', subject: 'Returns', comment: 'Hello' };

test('a contact message is sent once, and its outcome tells a failure from a doubt', async (t) => {
  const { shop, sandbox, calls } = await openShop(t, {}, { locale: 'de_DE' });
  const send = async (changes) => {
    const { result, field } = await sendContactMessage(shop, { ...MESSAGE, ...changes });
    return [result, field].filter(Boolean).join(' ');
  };
  assert.ok((await listContactSubjects(shop)).includes('Rücksendung'));
  assert.equal(await send(), 'sent');
  assert.equal(await send({ email: 'ada' }), 'refused email');
  sandbox.fail({ resource: 'contact', mode: 'lose-answer', status: 504, times: 1 });
  assert.equal(await send(), 'in-doubt');
  sandbox.configure({ contactMailFails: true });
  assert.equal(await send(), 'failed');
  assert.deepEqual([calls('contact', 'POST').length, sandbox.mails.length], [4, 2]);
});

for (const switches of [{}, { storeSearch: 'exact', emptyStoresStatus: 200 }, { storesWithoutQuery: 'none' }]) {
  test(`stores are found by postal code, city or name, with ${JSON.stringify(switches)}`, async (t) => {
    const { shop } = await openShop(t, switches);
    const cities = async (text, country) => (await searchStores(shop, { text, country })).map(({ city }) => city);
    assert.deepEqual(await cities('972'), ['Portland', 'Portland']);
    assert.deepEqual(await cities('berlin'), ['Berlin']);
    assert.deepEqual(await cities('Marais'), ['Paris']);
    assert.deepEqual(await cities('Marais', 'DE'), []);
    assert.deepEqual(await cities('', 'DE'), ['Berlin', 'München']);
  });
}

test('a store may lack coordinates', async (t) => {
  const positions = async (switches) =>
    (await listStores((await openShop(t, switches)).shop)).flatMap(({ position }) => position ?? []);
  assert.deepEqual((await positions({}))[0], { latitude: 45.5289, longitude: -122.6844 });
  assert.deepEqual(await positions({ storeCoordinates: false }), []);
});
