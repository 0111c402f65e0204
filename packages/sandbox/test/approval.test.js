import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUSINESS, causes, ids, openShop, PRIVATE } from './checkout-helpers.js';

const USER = 'customers/-/users/-';

test('above a customer’s limit the basket announces approval, and becomes a requisition', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const login = 'buyer@example.com';
  sandbox.addCustomer({
    login,
    password: 'x',
    firstName: 'B',
    lastName: 'Uyer',
    companyName: 'Co',
    approvalAbove: 10_000,
  });
  const { read, add, order, send, basket, id } = await readyBuyer({ login });
  assert.equal((await read()).approval, undefined);
  await add('A-100');
  assert.equal((await read()).approval.customerApproval.approvers[0].email, 'approver@example.com');

  const { status, body } = await order();
  assert.deepEqual([status, body.data.orderCreation.stopAction.exitReason], [202, 'approval_workflow']);
  assert.deepEqual([(await basket('GET')).status, sandbox.orders()], [404, []]);
  assert.deepEqual(ids(await send('GET', `${USER}/requisitions?view=buyer&status=PENDING`)), [id]);

  sandbox.approveRequisition(id);
  const { data, included } = (await send('GET', `${USER}/requisitions/${id}?include=lineItems`)).body;
  assert.deepEqual([data.approvalStatus.statusCode, Object.keys(included.lineItems)], ['APPROVED', data.lineItems]);
  assert.equal((await send('GET', `orders/${data.order.itemId}`)).body.data.documentNumber, data.orderNo);
  assert.deepEqual(ids(await send('GET', `${USER}/requisitions?view=buyer&status=PENDING`)), []);
  assert.throws(() => sandbox.rejectRequisition(id), /no pending requisition/);
});

test('a buyer with cost centers must book on one, and a requisition may come as a 422', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t, {
    costCenters: 'several',
    approvalStatus: 422,
    requisitionIds: 'own',
  });
  const { send, basket, order, problems, id } = await readyBuyer({ login: BUSINESS });
  const { elements } = (await send('GET', `${USER}/costcenters`)).body;
  assert.deepEqual(
    elements.map((each) => `${each.id} ${each.roles}`),
    ['CC-KITCHEN Buyer', 'CC-EVENTS Buyer', 'CC-BOARD Owner'],
  );
  assert.deepEqual([await problems('All'), await problems('CostCenter')], [[], ['cost_center_missing']]);
  assert.deepEqual(causes(await order()), [422, 'basket.validation.cost_center_missing.error']);

  const book = (costCenter) => basket('PATCH', '', { costCenter });
  assert.equal((await book('CC-BOARD')).status, 422);
  assert.equal((await book('CC-KITCHEN')).body.data.approval, undefined);
  assert.equal((await book('CC-EVENTS')).body.data.approval.costCenterApproval.costCenterName, 'Events');
  assert.deepEqual([(await order()).status, (await basket('GET')).status], [422, 404]);

  const [requisition] = sandbox.requisitions();
  assert.deepEqual([requisition.basketId, requisition.costCenter], [id, 'CC-EVENTS']);
  assert.equal((await send('GET', `${USER}/requisitions/${id}`)).status, 404);
  sandbox.rejectRequisition(requisition.id);
  assert.deepEqual(ids(await send('GET', `${USER}/requisitions?view=buyer&status=REJECTED`)), [requisition.id]);
  assert.match(sandbox.mails.at(-1).subject, /rejected/);
});

test('a recurring order has its basket’s id, and is not for guests', async (t) => {
  const { readyBuyer } = await openShop(t, { recurringOrders: true });
  const recurrence = { interval: 'P2W', startDate: '2031-05-14T00:00:00Z' };
  const headers = { accept: 'application/vnd.intershop.recurringorder.v2+json' };
  for (const [login, owner] of [
    [PRIVATE, 'privatecustomers/-'],
    [BUSINESS, USER],
  ]) {
    const { basket, order, send, id } = await readyBuyer({ login });
    await basket('PATCH', '', { recurrence });
    assert.equal((await order()).body.data.orderCreation.stopAction.exitReason, 'recurring.order');
    assert.deepEqual(ids(await send('GET', `${owner}/recurringorders`, undefined, { headers })), [id]);
  }
  const guest = await readyBuyer();
  await guest.basket('PATCH', '', { recurrence });
  assert.deepEqual(await guest.problems('Subscription'), ['recurrence_not_allowed']);
});
