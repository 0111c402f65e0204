import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './helpers.js';

test('the configuration can be spelt as in the reference’s example, and its limit holds', async (t) => {
  const { call, shopper } = await open(t, { groupedNumbers: true, addBehaviour: 'new-line', multipleShipments: true });
  const { basket, shipping } = (await call('configurations')).body.data;
  assert.deepEqual(
    [basket.lifetime, basket.maxItemQuantity, basket.addProductBehaviour, shipping.multipleShipmentsSupported],
    ['28,800', '1,000', 'Allow Repeats', true],
  );
  assert.equal((await (await shopper()).add(['A-100', 1200])).body.data[0].quantity.value, 1000);
});

test('custom fields have their default labels in the configuration, and others among the localizations', async (t) => {
  const { call } = await open(t, { customFields: 'merged' });
  const app = '-;loc=de_DE';
  assert.equal((await call('configurations', { app })).body.data.customFieldDefinitions[0].displayName, 'Note');
  assert.deepEqual((await call('localizations?searchKeys=customfield.engraving', { app })).body, {
    'customfield.engraving.displayName': 'Gravur',
    'customfield.engraving.description': 'Wenige Worte.',
  });
  assert.deepEqual((await call('localizations?searchKeys=pwa-', { app })).body, {});
});

test('custom fields come in the schema’s shape, or in that of the published example', async (t) => {
  const { sandbox, call, shopper } = await open(t);
  const { token } = await shopper();
  const json = { customFields: [{ name: 'nope', type: 'String', value: 'x' }] };
  for (const customFields of ['merged', 'repeated']) {
    sandbox.configure({ customFields });
    const [{ scopes }] = (await call('configurations')).body.data.customFieldDefinitions;
    const { infos } = (await call('baskets/current', { method: 'PATCH', token, json })).body;
    assert.deepEqual([scopes, infos].map(Array.isArray), [customFields === 'merged', customFields === 'merged']);
    assert.equal([infos].flat()[0].causes[0].code, 'nope_not_found_info');
  }
});
