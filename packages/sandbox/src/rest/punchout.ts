import { html } from 'hono/html';
import type { Basket } from '../basket/baskets.js';
import { priceLine } from '../basket/pricing.js';
import { inLocale } from '../locales.js';
import { type Call, routes } from './call.js';
import { forCustomer } from './customers.js';
import { plain } from './replies.js';

function cxmlSession({ punchouts, baskets, user }: Call, sid = ''): { basket: Basket; returnUrl: string } | undefined {
  const session = punchouts.get(sid);
  const basket = session && baskets.find(user, session.basketId);
  return basket && { basket, returnUrl: session.returnUrl };
}

function orderMessage(basket: Basket): string {
  const items = basket.lines.map(
    ({ product, quantity }) =>
      html`<ItemIn quantity="${quantity}"><ItemID><SupplierPartID>${product.sku}</SupplierPartID></ItemID></ItemIn>`,
  );
  // Without a promise among its values, the template is rendered at once.
  return (
    html`<cXML><Message><PunchOutOrderMessage>${items}</PunchOutOrderMessage></Message></cXML>` as string
  ).toString();
}

function ociFields({ locale }: Call, basket: Basket): object[] {
  return basket.lines.flatMap((line, index) =>
    Object.entries({
      VENDORMAT: line.product.sku,
      DESCRIPTION: inLocale(line.product.name, locale),
      QUANTITY: line.quantity,
      PRICE: (priceLine(basket, line).unit.net / 100).toFixed(2),
      CURRENCY: basket.currency,
    }).map(([name, value]) => ({ name: `NEW_ITEM-${name}[${index + 1}]`, value: String(value) })),
  );
}

export const punchoutRoutes = routes()
  .get(
    '/customers/:no/punchouts/cxml1.2/sessions/:sid',
    forCustomer((_, call, request) => {
      const session = cxmlSession(call, request.param('sid'));
      return session
        ? Response.json({ basketId: session.basket.id, returnURL: session.returnUrl })
        : plain(404, 'Not Found');
    }),
  )
  .post(
    '/customers/:no/punchouts/cxml1.2/transfer',
    forCustomer((_, call, request) => {
      const session = cxmlSession(call, request.query('sid'));
      return session
        ? new Response(orderMessage(session.basket), { headers: { 'content-type': 'text/xml' } })
        : plain(404, 'Not Found');
    }),
  )
  .post(
    '/customers/:no/punchouts/oci5/transfer',
    forCustomer((_, call, request) => {
      const basket = call.baskets.find(call.user, request.query('basketId') ?? '');
      return basket ? Response.json({ data: ociFields(call, basket) }) : plain(404, 'Not Found');
    }),
  );
