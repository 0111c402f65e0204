import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseCostCenter, CostCenters, Requisitions } from '@icm-elements/core';
import { BUSINESS } from './open-browser.js';
import { openCheckout } from './open-checkout.js';

for (const refusedChoiceStatus of [422, 200]) {
  test(`a cost centre refused with ${refusedChoiceStatus} keeps the earlier one from being ordered`, async (t) => {
    const switches = { login: BUSINESS, costCenters: 'several', refusedChoiceStatus, approvalAbove: 1 };
    const { sandbox, session, store, press } = await openCheckout(t, switches);
    const offered = new CostCenters(session);
    await offered.refresh();
    assert.deepEqual(
      offered.value.map(({ id }) => id),
      ['CC-KITCHEN', 'CC-EVENTS'],
    );

    await chooseCostCenter(store, 'CC-EVENTS');
    await assert.rejects(chooseCostCenter(store, 'CC-BOARD'), ({ feedback }) =>
      /cannot book/.test(JSON.stringify(feedback)),
    );
    assert.deepEqual(await press(), { kind: 'unsaved', terms: ['costCenter'] });

    sandbox.fail({ resource: 'baskets', method: 'PATCH', mode: 'lose-answer', status: 504, times: 1 });
    await Promise.all([chooseCostCenter(store, 'CC-KITCHEN'), press()]);
    const [{ id, costCenter }] = sandbox.requisitions();
    assert.equal(costCenter, 'CC-KITCHEN');

    sandbox.rejectRequisition(id);
    const requisitions = new Requisitions(session);
    await requisitions.refresh();
    assert.deepEqual(
      requisitions.value.map(({ state, approver }) => [state, approver]),
      [['rejected', 'Alex Approver']],
    );
    assert.equal((await requisitions.read(id)).costCenter, 'CC-KITCHEN');
  });
}
