import type { Context } from 'hono';
import { reason } from '../checkout/reasons.js';
import { creationStatusOf, newestFirst, type Order } from '../orders/orders.js';
import { type Call, routes, uriOf } from './call.js';
import { includedOf } from './included.js';
import { isValidQuery, knownQuery, matches, windowOf } from './order-search.js';
import { orderData, orderRelations } from './order-wire.js';
import { collection, plain, refusal } from './replies.js';

type CallContext = Context<{ Bindings: Call }>;

/** Without the versioned media type, the same paths belong to an older API. */
export const isLegacyOrderCall = (accept = ''): boolean => !accept.includes('application/vnd.intershop.order.');

function listedOrders({ purchases, user, customer, switches }: Call): Order[] {
  if (!customer && switches.guestOrderList === 'empty') return [];
  const shown = switches.stoppedOrdersInList === 'hidden' ? ['COMPLETED'] : ['COMPLETED', 'STOPPED'];
  return newestFirst(purchases.orders, user).filter((order) => shown.includes(creationStatusOf(order)));
}

/** Just enough of it that a client with the wrong media type gets nothing that it can use, and no order. */
function answerAsLegacy({ env: call, req }: CallContext): Response {
  if (req.method !== 'GET' || call.path !== '/orders')
    return plain(400, 'Bad Request (send the Order API’s media type)');
  const links = listedOrders(call).map(({ id, number }) => ({
    type: 'Link',
    uri: uriOf(call, 'orders', id),
    title: number,
  }));
  return Response.json(collection(links));
}

function listOrders({ env: call, req }: CallContext): Response {
  const { switches } = call;
  if (!call.customer && switches.guestOrderList === 'refuse') return plain(401, 'Unauthorized');
  const query = knownQuery(req.url, switches);
  if (!isValidQuery(query)) return refusal(422, reason('badOrderQuery', call.locale));
  const found = listedOrders(call).filter((order) => matches(order, query));
  const { limit, offset } = windowOf(query);
  const page = found.slice(offset, offset + limit);
  return Response.json({
    data: page.map((order) => orderData(call, order, switches.stoppedOrdersInList === 'whole')),
    included: includedOf(req.query('include'), ...page.map((order) => orderRelations(call, order))),
    info: switches.orderApi === '1.8' ? { limit, offset, total: found.length } : undefined,
  });
}

function readOrder({ env: call, req }: CallContext): Response {
  const order = call.purchases.orders.find(({ id }) => id === req.param('order'));
  if (!order) return refusal(404, reason('noOrder', call.locale));
  if (order.contents.user !== call.user) return plain(403, 'Forbidden');
  // Text, though under the API's own media type.
  if (order.stage === 'rolled_back')
    return new Response('Gone (the order was rolled back)', {
      status: 410,
      headers: { 'content-type': 'application/json' },
    });
  const included = includedOf(req.query('include'), orderRelations(call, order));
  return Response.json({ data: orderData(call, order), included });
}

export const orderRoutes = routes()
  .use('/orders/*', async (context: CallContext, next) => {
    if (!context.env.user) return plain(401, 'Unauthorized');
    return isLegacyOrderCall(context.req.header('accept')) ? answerAsLegacy(context) : next();
  })
  .get('/orders', listOrders)
  .get('/orders/:order', readOrder);
