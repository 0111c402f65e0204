import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Configurator } from '@icm-elements/core';
import { openShop } from './helpers.js';

const ADA = { name: 'Ada Reed', email: 'ada@example.com', phone: '555 0100' };

async function startConfiguring(t) {
  const { sandbox, shop, calls } = await openShop(t);
  const settings = { ...shop.settings, tactonUrl: `${sandbox.url}/tacton/`, tactonKey: 'sandbox' };
  const configurator = new Configurator(settings, 'kitchen/pot');
  await configurator.start();
  return { sandbox, calls, configurator };
}

for (const [resource, fault, stage, proposals] of [
  ['cart/items', { mode: 'lose-answer' }, 'spoilt', 0],
  ['cart/items', { status: 503 }, 'requested', 1],
  ['proposal', { status: 503 }, 'requested', 1],
  ['proposal', { mode: 'lose-answer' }, 'in-doubt', 1],
]) {
  test(`after ${JSON.stringify(fault)} at ${resource}, asking again sends nothing twice`, async (t) => {
    const { sandbox, configurator } = await startConfiguring(t);
    sandbox.fail({ resource: `tacton/${resource}`, times: 1, ...fault });
    await assert.rejects(configurator.requestProposal(ADA));
    await Promise.all([configurator.requestProposal(ADA), configurator.requestProposal(ADA)]);
    assert.equal(configurator.stage, stage);
    assert.deepEqual(
      sandbox.mails.map(({ text }) => JSON.parse(text).length),
      Array(proposals).fill(1),
    );
  });
}

test('a choice whose answer was lost is shown before a proposal is requested', async (t) => {
  const { sandbox, configurator } = await startConfiguring(t);
  sandbox.fail({ resource: 'tacton/config/commit', mode: 'lose-answer' });
  await assert.rejects(configurator.choose('size', '5'));
  await configurator.requestProposal(ADA);
  assert.deepEqual([configurator.stage, configurator.state.parts[0].label], ['open', 'Pot, 5 litres, Ink']);
});

test('an empty value is uncommitted, and dots never climb the path', async (t) => {
  const { calls, configurator } = await startConfiguring(t);
  await configurator.choose('engraving', '');
  await assert.rejects(configurator.choose('engraving', '..'), { code: 'refused' });
  const sent = calls('tacton/config/(?!start).*', 'POST').map(({ resource }) => resource);
  assert.deepEqual(sent, ['tacton/config/uncommit/engraving']);
});
