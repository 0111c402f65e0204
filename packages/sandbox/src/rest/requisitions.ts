import { priceBasket } from '../basket/pricing.js';
import { APPROVER } from '../checkout/approval.js';
import { reason } from '../checkout/reasons.js';
import { inLocale, type Text } from '../locales.js';
import { wireMoney } from '../money.js';
import { newestFirst, type Requisition } from '../orders/orders.js';
import { forBusinessUser } from './business-users.js';
import { type Call, routes, uriOf } from './call.js';
import { includedOf } from './included.js';
import { purchaseData, purchaseRelations } from './order-wire.js';

const STATUS_NAMES: Record<Requisition['status'], Text> = {
  PENDING: ['Pending', 'Ausstehend', 'En attente'],
  APPROVED: ['Approved', 'Genehmigt', 'Approuvée'],
  REJECTED: ['Rejected', 'Abgelehnt', 'Refusée'],
};

function requisitionData(call: Call, requisition: Requisition): object {
  const { number, status, approval, order, contents, switches } = requisition;
  const { total } = priceBasket(contents, switches);
  const { firstName, lastName, login } = call.customer!;
  return {
    ...purchaseData(call, requisition, 'requisition'),
    customFields: undefined,
    requisitionNo: number,
    lineItemCount: contents.lines.length,
    totalGross: wireMoney(total.gross, contents.currency),
    totalNet: wireMoney(total.net, contents.currency),
    userInformation: { firstName, lastName, login, email: login },
    approval,
    approvalStatus: {
      statusCode: status,
      status: inLocale(STATUS_NAMES[status], call.locale),
      approver: status === 'PENDING' ? undefined : APPROVER,
    },
    orderNo: order?.number,
    order: order && { type: 'Link', itemId: order.id, uri: uriOf(call, 'orders', order.id) },
  };
}

export const requisitionRoutes = routes()
  .get(
    '/customers/:no/users/:login/requisitions',
    forBusinessUser(({ login }, call, request) => {
      const { status, view } = request.query();
      // The only user of a customer is a buyer, and has nothing to approve.
      const own = view === 'approver' ? [] : newestFirst(call.purchases.requisitions, login);
      const found = own.filter((each) => !status || status.toUpperCase().split(',').includes(each.status));
      return Response.json({ data: found.map((each) => requisitionData(call, each)) });
    }),
  )
  .get(
    '/customers/:no/users/:login/requisitions/:id',
    forBusinessUser(({ login }, call, request) => {
      const requisition = newestFirst(call.purchases.requisitions, login).find(({ id }) => id === request.param('id'));
      if (!requisition) return Response.json(reason('noRequisition', call.locale), { status: 404 });
      const included = includedOf(request.query('include'), purchaseRelations(call, requisition));
      return Response.json({ data: requisitionData(call, requisition), included });
    }),
  );
