import { costCentersOf, rolesIn } from '../checkout/approval.js';
import { routes } from './call.js';
import { forCustomer } from './customers.js';
import { collection, plain } from './replies.js';

const BUYER = {
  roleID: 'APP_B2B_BUYER',
  roleDisplayName: 'Buyer',
  permissions: [{ permissionID: 'APP_B2B_PURCHASE' }],
};

/** Each business customer has one user, whom the path names by their login or as `-`. */
export const forBusinessUser: typeof forCustomer = (handle) =>
  forCustomer((customer, call, request) =>
    customer.companyName && [customer.login, '-'].includes(request.param('login')!)
      ? handle(customer, call, request)
      : plain(404, 'Not Found'),
  );

export const businessUserRoutes = routes()
  .get(
    '/customers/:no/users/:login/roles',
    forBusinessUser(() => Response.json({ userRoles: [BUYER] })),
  )
  .get(
    '/customers/:no/users/:login/costcenters',
    forBusinessUser((customer, { switches }) => {
      const costCenters = costCentersOf(customer, switches);
      return Response.json(
        collection(costCenters.map((each) => ({ id: each.id, name: each.name, roles: rolesIn(each) }))),
      );
    }),
  );
