import type { Context } from 'hono';
import type { Basket, Line } from '../basket/baskets.js';
import { feedback } from '../basket/feedback.js';
import { addItem, changeQuantity } from '../basket/rules.js';
import { basketData, basketWire, lineWire } from './basket-wire.js';
import { type Call, routes } from './call.js';
import { plain, refusal } from './replies.js';

type Handler = (context: Context<{ Bindings: Call }>) => Response;

interface WireItem {
  product?: unknown;
  quantity?: { value?: unknown };
}

function bodyOf<Body>({ body }: Call): Body | undefined {
  try {
    return (JSON.parse(body ?? '') as Body | null) ?? undefined;
  } catch {
    return undefined;
  }
}

function forBasket(handle: (call: Call, basket: Basket, request: Context['req']) => Response): Handler {
  return ({ env: call, req }) => {
    const { baskets, user, switches } = call;
    const id = req.param('basket')!;
    const mayCreate = switches.addCreatesBasket && id === 'current' && req.method === 'POST';
    const basket = baskets.find(user, id) ?? (mayCreate ? baskets.create(user!, call.currency) : undefined);
    return basket ? handle(call, basket, req) : refusal(404, feedback('noBasket', call.locale));
  };
}

const forLine = (handle: (call: Call, basket: Basket, line: Line) => Response): Handler =>
  forBasket((call, basket, request) => {
    const line = basket.lines.find(({ id }) => id === request.param('line'));
    return line ? handle(call, basket, line) : refusal(404, feedback('noLine', call.locale));
  });

function markChanged({ baskets, switches }: Call, basket: Basket): void {
  basket.isCalculated = !switches.uncalculatedBaskets;
  baskets.touch(basket);
}

function patchBasket(call: Call, basket: Basket, request: Context['req']): Response {
  const changes = bodyOf<{ calculated?: unknown }>(call);
  if (!changes) return refusal(400, feedback('badBody', call.locale));
  if (changes.calculated === true) {
    basket.isCalculated = true;
    if (basket.lines.every(({ product }) => product.price?.[call.currency] !== undefined))
      basket.currency = call.currency;
  }
  return Response.json(basketWire(call, basket, request.query('include')));
}

function addItems(call: Call, basket: Basket): Response {
  const { catalogue, switches, locale } = call;
  const items = bodyOf<(WireItem | null)[]>(call);
  if (!Array.isArray(items) || !items.length) return refusal(400, feedback('badBody', locale));

  const verdicts = items.map((item) =>
    addItem(basket, catalogue.find(item?.product), item?.quantity?.value, switches.addBehaviour),
  );
  const errors = verdicts.flatMap((verdict, index) =>
    verdict.line ? [] : { ...feedback('notAdded', locale, verdict.refusal, `$[${index}]`), status: '422' },
  );
  if (errors.length === items.length) return refusal(422, ...errors);

  markChanged(call, basket);
  const data = verdicts.flatMap(({ line }) => (line ? lineWire(basket, line) : []));
  const infos = verdicts.flatMap((verdict, index) =>
    verdict.line ? feedback('added', locale, verdict.note, `$[${index}]`) : [],
  );
  return Response.json(
    { data, infos, errors: errors.length ? errors : undefined },
    { status: errors.length ? switches.partialAddStatus : 201 },
  );
}

function patchLine(call: Call, basket: Basket, line: Line): Response {
  const verdict = changeQuantity(basket, line, bodyOf<WireItem>(call)?.quantity?.value);
  if (!verdict.line) return refusal(422, feedback('notChanged', call.locale, verdict.refusal, '$.quantity'));
  markChanged(call, basket);
  return Response.json({ data: lineWire(basket, line), infos: [feedback('changed', call.locale, verdict.note)] });
}

function removeLines(call: Call, basket: Basket, line?: Line): Response {
  basket.lines = line ? basket.lines.filter((each) => each !== line) : [];
  markChanged(call, basket);
  return Response.json({ infos: [feedback('removed', call.locale)] });
}

export const basketRoutes = routes()
  .use('/baskets/*', async ({ env }, next) => (env.user ? next() : plain(401, 'Unauthorized')))
  .get('/baskets', ({ env }) =>
    Response.json({ data: env.baskets.of(env.user).map((basket) => basketData(env, basket)) }),
  )
  .post('/baskets', ({ env }) =>
    Response.json(basketWire(env, env.baskets.create(env.user!, env.currency)), { status: 201 }),
  )
  .get(
    '/baskets/:basket',
    forBasket((call, basket, request) => Response.json(basketWire(call, basket, request.query('include')))),
  )
  .patch('/baskets/:basket', forBasket(patchBasket))
  .post('/baskets/:basket/items', forBasket(addItems))
  .delete(
    '/baskets/:basket/items',
    forBasket((call, basket) => removeLines(call, basket)),
  )
  .patch('/baskets/:basket/items/:line', forLine(patchLine))
  .delete('/baskets/:basket/items/:line', forLine(removeLines));
