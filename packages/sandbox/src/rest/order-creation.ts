import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from 'hono';
import { type Basket, newId } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import { type CheckoutReason, reason } from '../checkout/reasons.js';
import { validate } from '../checkout/validation.js';
import { creationStatusOf, type Order, type Purchase } from '../orders/orders.js';
import {
  applyOutcome,
  complete,
  placeOrder,
  recordOrder,
  requestApproval,
  sendToProvider,
  startRecurring,
} from '../orders/workflow.js';
import { isOutcome, isProven, returnUrlsIn, type WireRedirect } from '../provider/transactions.js';
import { approvalWire } from './basket-wire.js';
import { bodyOf, type Call, routes } from './call.js';
import { includedOf } from './included.js';
import { creationData, orderData, orderRelations, purchaseRelations } from './order-wire.js';
import { type Feedback, refusal } from './replies.js';

type CallContext = Context<{ Bindings: Call }>;

function refuse(
  { switches, locale }: Call,
  action: 'orderNotCreated' | 'orderNotChanged',
  ...causes: Feedback[]
): Response {
  return switches.orderErrors === 'causes' ? refusal(422, reason(action, locale, ...causes)) : refusal(422, ...causes);
}

function describeOrder({ env: call, req }: CallContext, order: Order, finished: 200 | 201): Response {
  const status = creationStatusOf(order);
  return Response.json(
    {
      data: orderData(call, order),
      included: includedOf(req.query('include'), orderRelations(call, order)),
      infos: status === 'ROLLED_BACK' ? [reason('rolledBack', call.locale)] : undefined,
    },
    { status: status === 'STOPPED' ? 202 : finished },
  );
}

/** There is no order yet, so the answer has no document number. */
function describeDeferred(
  { env: call, req }: CallContext,
  purchase: Purchase,
  exitReason: string,
  more: object,
): Response {
  const data = creationData(call, purchase, { status: 'STOPPED', stopAction: { type: 'Workflow', exitReason } });
  const included = includedOf(req.query('include'), purchaseRelations(call, purchase));
  return Response.json({ data: { ...data, ...more }, included }, { status: 202 });
}

function answerWithoutBasket(context: CallContext, basketId: unknown): Response {
  const { env: call } = context;
  const { secondOrder } = call.switches;
  const first = call.purchases.orders.findLast(
    ({ contents, stage }) => contents.id === basketId && contents.user === call.user && stage !== 'rolled_back',
  );
  const noBasket = feedback('noBasket', call.locale);
  if (!first || secondOrder === 'refuse') return refuse(call, 'orderNotCreated', noBasket);
  if (secondOrder === 'not-found') return refusal(404, noBasket);
  if (secondOrder === 'same-order') return describeOrder(context, first, 201);
  const second = recordOrder(
    call,
    { ...first, id: newId(), number: call.purchases.nextNumber(), created: new Date() },
    first.basket,
  );
  complete(call, second);
  return describeOrder(context, second, 201);
}

function sendOff(context: CallContext, basket: Basket): Response {
  const { env: call } = context;
  const { locale, switches } = call;
  const { errors } = validate(call, basket, ['All', 'CostCenter']);
  if (errors.length) return refuse(call, 'orderNotCreated', ...errors);
  const approval = approvalWire(call, basket);
  if (approval) {
    const requisition = requestApproval(call, basket, locale, approval);
    if (switches.approvalStatus === 422) return refuse(call, 'orderNotCreated', reason('awaitsApproval', locale));
    return describeDeferred(context, requisition, 'approval_workflow', { requisitionDocumentNo: requisition.number });
  }
  if (!basket.recurrence) return describeOrder(context, placeOrder(call, basket, locale), 201);
  const recurring = startRecurring(call, basket, locale);
  return describeDeferred(context, recurring, 'recurring.order', { recurringOrderDocumentNo: recurring.number });
}

async function createOrder(context: CallContext): Promise<Response> {
  const { env: call } = context;
  const { baskets, user, locale, switches } = call;
  const { basket: id, termsAndConditionsAccepted } = bodyOf<Record<string, unknown>>(call) ?? {};
  const findBasket = (): Basket | undefined => baskets.of(user).find((each) => each.id === id);
  const basket = findBasket();
  if (!basket) return answerWithoutBasket(context, id);
  if (basket.isLocked) return refuse(call, 'orderNotCreated', reason('locked', locale));
  if (termsAndConditionsAccepted !== true) return refuse(call, 'orderNotCreated', reason('termsNotAccepted', locale));
  if (switches.orderDuration) {
    basket.isLocked = true;
    await sleep(switches.orderDuration, undefined, { ref: false });
    basket.isLocked = false;
  }
  // A test may have reset the sandbox in the meantime.
  return findBasket() ? sendOff(context, basket) : answerWithoutBasket(context, id);
}

/** Takes a stopped order one step on, or says why not. What has been reported before does no harm. */
function advance(call: Call, order: Order, redirect: WireRedirect): CheckoutReason | undefined {
  const { status } = redirect;
  if (order.stage !== 'redirect_urls_required' && order.stage !== 'at_provider') return undefined;
  if (!isOutcome(status)) {
    const urls = returnUrlsIn(redirect);
    if (urls && order.stage === 'redirect_urls_required') sendToProvider(call, order, urls);
    return urls ? undefined : 'badReturnUrls';
  }
  const proven = order.transactions.find((transaction) => isProven(transaction, redirect));
  if (status === 'SUCCESS' && !proven) return 'unprovenPayment';
  if (status !== 'SUCCESS' || proven === order.transactions.at(-1)) applyOutcome(call, order, status);
  return undefined;
}

function continueOrder(context: CallContext): Response {
  const { env: call, req } = context;
  const { locale, switches } = call;
  const order = call.purchases.orders.find(
    ({ id, contents }) => id === req.param('order') && contents.user === call.user,
  );
  const isGone = order?.stage === 'rolled_back';
  if (!order || (isGone && switches.continueRolledBack === 404)) return refusal(404, reason('noOrder', locale));
  if (isGone && switches.continueRolledBack === 422)
    return refuse(call, 'orderNotChanged', reason('rolledBack', locale));
  const { status, redirect } =
    bodyOf<{ orderCreation?: { status?: unknown; redirect?: WireRedirect } }>(call)?.orderCreation ?? {};
  if (status !== 'CONTINUE') return refuse(call, 'orderNotChanged', feedback('badBody', locale));
  const objection = advance(call, order, redirect ?? {});
  return objection ? refuse(call, 'orderNotChanged', reason(objection, locale)) : describeOrder(context, order, 200);
}

export const orderCreationRoutes = routes().post('/orders', createOrder).patch('/orders/:order', continueOrder);
