import type { ProductNotification } from '../accounts.js';
import { isMailAddress } from '../customers.js';
import type { Handler } from './basket-handlers.js';
import { bodyOf, type Call, routes, uriOf } from './call.js';
import { forOwnKind } from './customers.js';
import { badRequest, collection, plain } from './replies.js';

const KEY = 'account.productnotification';

/** The customer's of one kind, by SKU. */
type Own = Map<string, ProductNotification>;

const paths = (rest = ''): string[] =>
  ['/privatecustomers/-', '/customers/:no/users/-'].map((user) => `${user}/notifications/:kind{price|stock}${rest}`);

const forKind = (handle: (call: Call, own: Own, kind: string, sku: string) => Response): Handler =>
  forOwnKind(({ login }, call, request) => {
    const [kind, sku] = [request.param('kind')!, request.param('sku')];
    const own = call.accounts.notificationsOf(login, kind);
    return sku !== undefined && !own.has(sku) ? plain(404, 'Not Found') : handle(call, own, kind, sku ?? '');
  });

const linkTo = (call: Call, sku: string): object => ({
  type: 'Link',
  uri: `${uriOf(call)}${call.path}/${encodeURIComponent(sku)}`,
  title: sku,
});

function notificationIn(call: Call, kind: string): ProductNotification | Response {
  const { sku, notificationMailAddress: email, price } = bodyOf<Partial<ProductNotification>>(call) ?? {};
  if (!sku || !email || (kind === 'price' && !price)) return badRequest(`${KEY}.missing_fields.error`);
  if (!isMailAddress(email) || (kind === 'price' && !(price!.value > 0)))
    return badRequest(`${KEY}.invalid_fields.error`);
  return { sku, notificationMailAddress: email, price: kind === 'price' ? price : undefined };
}

function create(call: Call, own: Own, kind: string): Response {
  const notification = notificationIn(call, kind);
  if (notification instanceof Response) return notification;
  const product = call.catalogue.find(notification.sku);
  if (!product) return new Response(null, { status: 404, headers: { 'error-key': `${KEY}.product.not_found.error` } });
  if (own.has(product.sku)) return plain(409, 'Conflict');
  if (kind === 'stock' && product.stock !== 0) return badRequest(`${KEY}.product.in_stock.error`);
  own.set(product.sku, notification);
  return Response.json(linkTo(call, product.sku), { status: 201 });
}

function replace(call: Call, own: Own, kind: string, sku: string): Response {
  const notification = notificationIn(call, kind);
  if (notification instanceof Response) return notification;
  own.set(sku, { ...notification, sku });
  return Response.json(own.get(sku));
}

function remove(_call: Call, own: Own, _kind: string, sku: string): Response {
  own.delete(sku);
  return new Response(null, { status: 204 });
}

export const notificationRoutes = routes()
  .on(
    'GET',
    paths(),
    forKind((call, own) => Response.json(collection([...own.keys()].map((sku) => linkTo(call, sku))))),
  )
  .on('POST', paths(), forKind(create))
  .on(
    'GET',
    paths('/:sku'),
    forKind((_call, own, _kind, sku) => Response.json(own.get(sku))),
  )
  .on('PUT', paths('/:sku'), forKind(replace))
  .on('DELETE', paths('/:sku'), forKind(remove));
