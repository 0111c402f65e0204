import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import type { Wishlist } from '../accounts.js';
import { bodyOf, type Call, routes, uriOf } from './call.js';
import { forCustomer } from './customers.js';
import { plain } from './replies.js';

type Request = Context['req'];
type Handler = ReturnType<typeof forCustomer>;

/** As order templates, a business user's lists have a second address. */
const ownerPath = (request: Request): string[] =>
  request.param('kind') ? [request.param('kind')!, '-'] : ['customers', '-', 'users', '-'];

/** Each kind of customer has its own address. */
const forLists = (handle: (lists: Wishlist[], call: Call, request: Request) => Response): Handler =>
  forCustomer((customer, call, request) =>
    (ownerPath(request)[0] === 'customers') === Boolean(customer.companyName)
      ? handle(call.accounts.wishlistsOf(customer.login), call, request)
      : plain(404, 'Not Found'),
  );

const forList = (handle: (list: Wishlist, call: Call, request: Request, lists: Wishlist[]) => Response): Handler =>
  forLists((lists, call, request) => {
    const list = lists.find(({ id }) => id === request.param('id'));
    return list ? handle(list, call, request, lists) : plain(404, 'Not Found');
  });

const attributesOf = (fields: Record<string, unknown>): object[] =>
  Object.entries(fields).map(([name, value]) => ({ name, value }));
const noContent = (): Response => new Response(null, { status: 204 });

function linkTo({ id, title, preferred, items }: Wishlist, call: Call, request: Request): object {
  const link = { type: 'Link', title, uri: uriOf(call, ...ownerPath(request), 'wishlists', id) };
  const summary = {
    itemId: id,
    attributes: attributesOf({ itemsCount: items.size, preferred, public: false, shared: false }),
  };
  return call.switches.wishlistSummaries ? { ...link, ...summary } : link;
}

function describe({ title, preferred, creationDate, items }: Wishlist): Response {
  const entries = [...items].map(([sku, item]) => ({
    attributes: attributesOf({
      sku,
      id: `item-${sku}`,
      creationDate: item.creationDate,
      desiredQuantity: { type: 'Quantity', value: item.quantity, unit: '' },
    }),
  }));
  return Response.json({
    type: 'WishList',
    title,
    preferred,
    creationDate,
    public: false,
    itemsCount: items.size,
    items: items.size ? entries : undefined,
  });
}

function applyChanges(list: Wishlist, lists: Wishlist[], call: Call): Response | undefined {
  const { title, preferred = false } = bodyOf<Partial<Wishlist>>(call) ?? {};
  if (typeof title !== 'string' || !title.trim()) return plain(400, 'Bad Request (missing title)');
  if (preferred) for (const other of lists) other.preferred = false;
  Object.assign(list, { title, preferred });
  return undefined;
}

const routesAt = (path: string): ReturnType<typeof routes> =>
  routes()
    .get(
      path,
      forLists((lists, call, request) =>
        Response.json({
          type: 'ResourceCollection',
          elements: lists.length ? lists.map((list) => linkTo(list, call, request)) : undefined,
        }),
      ),
    )
    .post(
      path,
      forLists((lists, call) => {
        const list: Wishlist = {
          id: randomUUID(),
          title: '',
          preferred: false,
          creationDate: Date.now(),
          items: new Map(),
        };
        const refusal = applyChanges(list, lists, call);
        if (!refusal) lists.push(list);
        return refusal ?? Response.json({ type: 'Link', title: list.id }, { status: 201 });
      }),
    )
    .get(`${path}/:id`, forList(describe))
    .put(
      `${path}/:id`,
      forList((list, call, _, lists) => applyChanges(list, lists, call) ?? describe(list)),
    )
    .delete(
      `${path}/:id`,
      forList((list, _call, _request, lists) => (lists.splice(lists.indexOf(list), 1), noContent())),
    )
    .post(
      `${path}/:id/products/:sku`,
      forList(({ items }, call, request) => {
        const sku = request.param('sku')!;
        if (!call.catalogue.find(sku)) return plain(404, 'Not Found');
        // The reference has the quantity in the query, and the PWA sends it in a body.
        const added = Number(request.query('quantity') ?? bodyOf<{ quantity?: number }>(call)?.quantity) || 1;
        const { quantity = 0, creationDate = Date.now() } = items.get(sku) ?? {};
        items.set(sku, { quantity: call.switches.repeatedListAdd === 'add' ? quantity + added : added, creationDate });
        return new Response(null, { status: 201 });
      }),
    )
    .delete(
      `${path}/:id/products/:sku`,
      forList(({ items }, _, request) => (items.delete(request.param('sku')!) ? noContent() : plain(404, 'Not Found'))),
    );

export const wishlistRoutes = routesAt('/:kind{customers|privatecustomers}/-/wishlists');
export const orderTemplateRoutes = routesAt('/customers/-/users/-/wishlists');
