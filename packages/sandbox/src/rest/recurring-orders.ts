import { priceBasket } from '../basket/pricing.js';
import type { Customer } from '../customers.js';
import { wireMoney } from '../money.js';
import { newestFirst } from '../orders/orders.js';
import { forBusinessUser } from './business-users.js';
import { type Call, routes } from './call.js';
import { forOwnKind } from './customers.js';

/** They never fall due. The list lets a client find one whose answer was lost. */
function list({ login }: Customer, { purchases }: Call): Response {
  const data = newestFirst(purchases.recurring, login).map(({ id, number, contents, switches }) => ({
    id,
    number,
    active: true,
    expired: false,
    interval: contents.recurrence!.interval,
    nextOrderDate: contents.recurrence!.startDate,
    totalGross: wireMoney(priceBasket(contents, switches).total.gross, contents.currency),
  }));
  return Response.json({ data });
}

export const recurringOrderRoutes = routes()
  .get('/privatecustomers/:no/recurringorders', forOwnKind(list))
  .get('/customers/:no/users/:login/recurringorders', forBusinessUser(list));
