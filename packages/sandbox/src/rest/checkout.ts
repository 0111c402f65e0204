import { inLocale } from '../locales.js';
import { forBasket } from './basket-handlers.js';
import { type Call, routes } from './call.js';
import { plain } from './replies.js';

const INVOICE = 'INVOICE';

/** A method without parameters has one instrument, with the method's own id. */
function paymentMethods({ locale }: Call, include = ''): Response {
  const displayName = inLocale(['Invoice', 'Rechnung', 'Facture'], locale);
  const isIncluded = include.split(',').some((name) => name === 'paymentInstruments' || name === 'all');
  return Response.json({
    data: [
      {
        id: INVOICE,
        serviceID: INVOICE,
        displayName,
        default: false,
        restricted: false,
        saveAllowed: false,
        paymentInstruments: [INVOICE],
      },
    ],
    included: isIncluded ? { paymentInstruments: { [INVOICE]: { id: INVOICE, paymentMethod: INVOICE } } } : undefined,
  });
}

export const checkoutRoutes = routes()
  .get(
    '/baskets/:basket/eligible-payment-methods',
    forBasket((call, _, request) => paymentMethods(call, request.query('include'))),
  )
  // The sandbox takes no orders, so nobody has any.
  .get('/orders', ({ env }) => (env.user ? Response.json({ data: [] }) : plain(401, 'Unauthorized')));
