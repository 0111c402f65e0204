import assert from 'node:assert/strict';
import { test } from 'node:test';
import { causes, decide, ids, LYON, openShop, PRIVATE, RETURN_URLS, SALEM } from './checkout-helpers.js';
import { BREACH } from './helpers.js';

const providerOf = ({ body }) => body.data.orderCreation.stopAction.redirectUrl;
const outcomeOf = ({ status, body }) => [status, body.data.orderCreation.status];

test('a guest orders, is sent a mail, and alone can read the order', async (t) => {
  const { sandbox, call, buyer, readyBuyer } = await openShop(t);
  const ada = await readyBuyer();
  await ada.basket('POST', '/promotioncodes', { code: 'SAVE5' });
  const total = await ada.total();
  const placed = await ada.order('?include=all');
  const { id, documentNumber, totals, basket, buyer: person } = placed.body.data;
  assert.deepEqual([...outcomeOf(placed), basket, person.email], [201, 'COMPLETED', ada.id, SALEM.email]);
  assert.deepEqual([totals.grandTotal.gross.value, totals.orderValueDiscountsTotal.gross.value], [total, 5]);
  assert.match(Object.values(placed.body.included.lineItems)[0].displayName, /Kettle/);
  assert.equal(placed.body.included.discounts_promotion['FIVE-OFF'].title, '<b>Five</b> off');
  assert.equal((await ada.basket('GET')).status, 404);

  const [order] = sandbox.orders();
  assert.deepEqual(
    [order.id, order.basketId, order.total, order.invoiceAddress, order.shippingMethod, order.paymentMethod],
    [id, ada.id, Math.round(total * 100), SALEM, 'STD_GROUND', 'INVOICE'],
  );
  assert.deepEqual(
    sandbox.mails.map(({ to, subject }) => [to, subject]),
    [[SALEM.email, `Your order ${documentNumber}`]],
  );
  assert.match(await (await fetch(`${sandbox.url}/outbox`)).text(), /1 × .*Kettle/);

  sandbox.configure({ orderTotals: 'basket', newOrderStatus: 'PENDING' });
  assert.equal((await ada.send('GET', `orders/${id}`)).body.data.totals.basketValueDiscountsTotal.gross.value, 5);
  assert.equal((await (await buyer()).send('GET', `orders/${id}`)).status, 403);
  assert.equal((await ada.send('GET', 'orders/none')).status, 404);
  assert.equal((await call(`orders/${id}`)).status, 401);
});

test('a new price reaches baskets and no order, and a reset undoes both', async (t) => {
  const { sandbox, buyer, readyBuyer } = await openShop(t);
  const [first, second] = [await readyBuyer({ login: PRIVATE }), await buyer(PRIVATE)];
  const { id: address } = (await first.basket('GET', '/eligible-addresses')).body.data[0];
  await first.basket('PATCH', '', { commonShipToAddress: address });
  const usual = await first.total();
  await first.order();
  const orders = sandbox.orders();
  sandbox.setPrice('A-100', 1000);
  sandbox.configure({ shippingCost: 100 });
  await first.send('PUT', `privatecustomers/-/addresses/${address}`, LYON);
  assert.deepEqual([await second.total(), sandbox.orders()], [10, orders]);
  assert.equal((await first.send('GET', `orders/${orders[0].id}`)).body.data.totals.grandTotal.gross.value, usual);

  sandbox.reset();
  const next = await buyer(PRIVATE);
  assert.deepEqual([sandbox.orders(), await next.total()], [[], usual]);
  assert.equal((await next.basket('GET', '/eligible-addresses')).body.data[0].city, 'Portland');
});

test('an invalid basket, unaccepted terms and the legacy API make no order', async (t) => {
  const { sandbox, buyer, readyBuyer } = await openShop(t);
  const { send, id } = await readyBuyer();
  const refused = await send('POST', 'orders', { basket: id, termsAndConditionsAccepted: false });
  assert.deepEqual(causes(refused), [422, 'order.terms_and_conditions_not_accepted.error']);
  // The second header tells the contract tests that the first is meant.
  const headers = { accept: 'application/json', 'x-legacy-api': 'true' };
  const body = { basket: id, termsAndConditionsAccepted: true };
  assert.equal((await send('POST', 'orders', body, { headers: { ...headers, ...BREACH } })).status, 400);
  assert.deepEqual((await send('GET', 'orders', undefined, { headers })).body, { type: 'ResourceCollection' });
  sandbox.configure({ orderErrors: 'flat' });
  assert.equal(
    (await (await buyer()).order()).body.errors[0].code,
    'basket.validation.invoice_to_address_missing.error',
  );
  assert.deepEqual(sandbox.orders(), []);
});

test('a basket is locked while it is being ordered, and a switch answers a later attempt', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t, { orderDuration: 500 });
  const ada = await readyBuyer();
  const both = [ada.order(), ada.order()];
  assert.deepEqual(causes(await Promise.race(both)), [422, 'basket.locked_for_order_creation.error']);
  const [read, added] = await Promise.all([ada.basket('GET'), ada.add('A-100')]);
  assert.deepEqual([read.status, added.status], [200, 422]);
  await Promise.all(both);
  for (const [secondOrder, status, count] of [
    ['refuse', 422, 1],
    ['not-found', 404, 1],
    ['same-order', 201, 1],
    ['duplicate', 201, 2],
  ]) {
    sandbox.configure({ secondOrder });
    assert.deepEqual([(await ada.order()).status, sandbox.orders().length], [status, count]);
  }
});

test('a rollback comes with a 2xx, and leaves a basket that can be ordered', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const ada = await readyBuyer();
  sandbox.rollBackNextOrder();
  const failed = await ada.order();
  assert.deepEqual([...outcomeOf(failed), failed.body.infos[0].code], [201, 'ROLLED_BACK', 'order.cancelled.info']);
  assert.deepEqual(
    [(await ada.send('GET', `orders/${failed.body.data.id}`, undefined, { asText: true })).status, sandbox.mails],
    [410, []],
  );
  assert.deepEqual(outcomeOf(await ada.order()), [201, 'COMPLETED']);
  assert.deepEqual([sandbox.orders().length, sandbox.orders({ rolledBack: true }).length], [1, 2]);
});

test('a prepaid order waits for its money, and may still roll back', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const ada = await readyBuyer({ method: 'PREPAYMENT' });
  const { status, body } = await ada.order();
  assert.deepEqual([status, body.data.orderCreation.stopAction.exitReason], [202, 'waiting_for_pending_payments']);
  sandbox.rollBackOrder(body.data.id);
  const { id } = (await ada.order()).body.data;
  sandbox.completeOrder(id);
  assert.deepEqual(outcomeOf(await ada.send('GET', `orders/${id}`)), [200, 'COMPLETED']);
  assert.throws(() => sandbox.rollBackOrder(id), /no stopped order/);
});

test('a redirect after the order asks for URLs, and completes only with the provider’s word', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t, { secondRedirect: true });
  const ada = await readyBuyer({ method: 'CARD_REDIRECT' });
  const { id, orderCreation } = (await ada.order()).body.data;
  assert.deepEqual(orderCreation.stopAction, { type: 'Workflow', exitReason: 'redirect_urls_required' });
  const url = providerOf(await ada.resume(id, RETURN_URLS));
  assert.equal((await ada.resume(id, { status: 'SUCCESS', parameters: [] })).status, 422);

  const { redirect } = await decide(url, 'SUCCESS');
  const secondUrl = providerOf(await ada.resume(id, redirect));
  assert.notEqual(secondUrl, url);
  assert.deepEqual([providerOf(await ada.resume(id, redirect)), sandbox.mails], [secondUrl, []]);
  const last = await decide(secondUrl, 'SUCCESS');
  for (const report of [last.redirect, last.redirect, { status: 'CANCEL' }])
    assert.deepEqual(outcomeOf(await ada.resume(id, report)), [200, 'COMPLETED']);
  assert.equal(sandbox.mails.length, 1);
});

test('URLs that went with the payment have their placeholders filled, and a failure gives the basket back', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const urls = { ...RETURN_URLS, failureUrl: 'https://shop.example/?order=*orderID*' };
  const ada = await readyBuyer({ method: 'CARD_REDIRECT', redirect: urls });
  const stopped = await ada.order();
  const { id } = stopped.body.data;
  assert.equal((await ada.basket('GET')).status, 404);
  const { back, redirect } = await decide(providerOf(stopped), 'FAILURE');
  assert.equal(back.searchParams.get('order'), id);
  assert.deepEqual(outcomeOf(await ada.resume(id, redirect)), [200, 'ROLLED_BACK']);
  assert.equal((await ada.basket('GET')).status, 200);
  for (const status of [404, 422, 200]) {
    sandbox.configure({ continueRolledBack: status });
    assert.equal((await ada.resume(id, redirect)).status, status);
  }

  sandbox.configure({ returnUrls: 'order', providerNotifies: true });
  const { data } = (await ada.order()).body;
  assert.equal(data.orderCreation.stopAction.exitReason, 'redirect_urls_required');
  await decide(providerOf(await ada.resume(data.id, RETURN_URLS)), 'SUCCESS');
  assert.equal(sandbox.orders()[0].status, 'COMPLETED');
});

test('switches say what the list holds for a guest, and of a stopped order', async (t) => {
  const { sandbox, readyBuyer } = await openShop(t);
  const ada = await readyBuyer({ method: 'CARD_REDIRECT' });
  await ada.order();
  const listed = async (switches) => {
    sandbox.configure(switches);
    const { status, body } = await ada.send('GET', 'orders?limit=10');
    return body.data?.map(({ orderCreation }) => orderCreation.stopAction?.type ?? orderCreation.status) ?? status;
  };
  assert.deepEqual(await listed({}), ['Workflow']);
  assert.deepEqual(await listed({ stoppedOrdersInList: 'bare' }), ['STOPPED']);
  assert.deepEqual(await listed({ stoppedOrdersInList: 'hidden' }), []);
  assert.deepEqual(await listed({ stoppedOrdersInList: 'whole', guestOrderList: 'empty' }), []);
  assert.deepEqual(await listed({ guestOrderList: 'refuse' }), 401);
});

test('the list is paged, searched and filtered, as far as the API’s version goes', async (t) => {
  const { sandbox, buyer } = await openShop(t);
  sandbox.addOrders(PRIVATE, 12);
  const { send } = await buyer(PRIVATE);
  const newest = sandbox.orders().toReversed();
  const all = newest.map(({ id }) => id);
  const find = async (query) => ids(await send('GET', `orders?${query}`));

  const { body } = await send('GET', 'orders?limit=5&offset=10&include=lineItems,payments');
  assert.deepEqual([body.info, Object.keys(body.included.payments).length], [{ limit: 5, offset: 10, total: 12 }, 2]);
  assert.deepEqual(await find(`documentNumber=${newest[1].documentNumber}&documentNumber=0*001`), [all[1], all[11]]);
  assert.deepEqual(await find('customerOrderID=PO-1%3F'), all.slice(0, 3));
  assert.equal((await find(`lineItem_product=${newest[0].lines[0].sku}`)).length, 4);
  assert.deepEqual(await find('filter[statusCode]=INPROGRESS,CANCELLED'), [all[0], all[9]]);
  const day = body.data[0].creationDate.slice(0, 10);
  assert.deepEqual(await find(`creationDateFrom=${day}&creationDateTo=${day}`), [all[10]]);
  assert.equal((await send('GET', 'orders?documentNumber=*1')).status, 422);

  sandbox.configure({ orderApi: '1.5' });
  assert.equal((await send('GET', 'orders?limit=1')).body.info, undefined);
  sandbox.configure({ orderApi: '1.3' });
  assert.deepEqual(await find('page[limit]=2&limit=1&offset=5&documentNumber=x'), all.slice(0, 2));
});
