import { routes } from './call.js';
import { forCustomer } from './customers.js';
import { collection, plain } from './replies.js';

const BUYER = {
  roleID: 'APP_B2B_BUYER',
  roleDisplayName: 'Buyer',
  permissions: [{ permissionID: 'APP_B2B_PURCHASE' }],
};

/** Each business customer has one user, whom the path names by their login or as `-`. */
const forUser = (answer: object): ReturnType<typeof forCustomer> =>
  forCustomer(({ companyName, login }, _, request) =>
    companyName && [login, '-'].includes(request.param('login')!) ? Response.json(answer) : plain(404, 'Not Found'),
  );

export const businessUserRoutes = routes()
  .get('/customers/:no/users/:login/roles', forUser({ userRoles: [BUYER] }))
  .get('/customers/:no/users/:login/costcenters', forUser(collection([])));
