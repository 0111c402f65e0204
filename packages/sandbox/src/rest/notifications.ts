import { routes } from './call.js';
import { forCustomer } from './customers.js';
import { collection } from './replies.js';

// The sandbox takes none, so nobody has any.
export const notificationRoutes = routes().on(
  'GET',
  ['/privatecustomers/-/notifications/:kind{price|stock}', '/customers/:no/users/-/notifications/:kind{price|stock}'],
  forCustomer(() => Response.json(collection([]))),
);
