import type { Context } from 'hono';
import { newId } from '../basket/baskets.js';
import type { Quote, QuoteRequest, RequestLine } from '../quotes/quotes.js';
import type { Handler } from './basket-handlers.js';
import { forBusinessUser } from './business-users.js';
import { bodyOf, type Call, routes } from './call.js';
import { ownCatalogue } from './personalise.js';
import { lineLinks, listedLink, quoteLink, quoteWire, requestLineWire, requestWire } from './quote-wire.js';
import { badRequest, collection, plain } from './replies.js';

type Request = Context['req'];

const REQUESTS = '/customers/:no/users/:login/quoterequests';
const QUOTES = '/customers/:no/users/:login/quotes';
const MAX_NAME_LENGTH = 256;

const notFound = (): Response => plain(404, 'Not Found');
const noContent = (): Response => new Response(null, { status: 204 });
const invalid = (field: string): Response => badRequest('quoterequest.invalid_fields.error', 'invalid', [field]);
const closed = (): Response => badRequest('quoterequest.not_editable.error');

const own = <Entry extends { user: string }>({ user }: Call, entry: Entry | undefined): Entry | undefined =>
  entry?.user === user ? entry : undefined;

const forQuoting = (handle: (call: Call, request: Request) => Response): Handler =>
  forBusinessUser((_, call, request) => (call.switches.quoting ? handle(call, request) : notFound()));

const forRequest = (handle: (call: Call, held: QuoteRequest, request: Request) => Response): Handler =>
  forQuoting((call, request) => {
    const held = own(call, call.quoting.requests.get(request.param('id')!));
    if (!held || held.answer === held.id) return notFound();
    const isDeletion = request.method === 'DELETE' && !request.param('line');
    return held.submitted && request.method !== 'GET' && !isDeletion ? closed() : handle(call, held, request);
  });

const forLine = (handle: (call: Call, held: QuoteRequest, line: RequestLine) => Response): Handler =>
  forRequest((call, held, request) => {
    const line = held.lines.find(({ id }) => id === request.param('line'));
    return line ? handle(call, held, line) : notFound();
  });

const forQuote = (handle: (call: Call, quote: Quote) => Response): Handler =>
  forQuoting((call, request) => {
    const quote = own(call, call.quoting.quotes.get(request.param('id')!));
    return quote ? handle(call, quote) : notFound();
  });

function list(call: Call, entries: (QuoteRequest | Quote)[], request: Request): Response {
  const links = entries.filter((each) => own(call, each)).map((each) => listedLink(call, each, request.query('attrs')));
  return Response.json(collection(call.switches.shuffle ? links.toReversed() : links));
}

/** Nothing if what the query names is not there. */
function linesToCopy(call: Call, request: Request): Omit<RequestLine, 'id'>[] | undefined {
  const { basketID, quoteID, quoteRequestID } = request.query();
  if (basketID) return call.baskets.find(call.user, basketID)?.lines.filter(({ isGift }) => !isGift);
  if (quoteRequestID) return own(call, call.quoting.requests.get(quoteRequestID))?.lines;
  if (!quoteID) return [];
  const lines = own(call, call.quoting.quotes.get(quoteID))?.lines;
  return lines?.map(({ product, offered }) => ({ product, quantity: offered.quantity }));
}

function createRequest(call: Call, request: Request): Response {
  const lines = linesToCopy(call, request);
  if (!lines) return notFound();
  const created = call.quoting.create(call.user!, call.currency);
  created.lines = lines.map(({ product, quantity }) => ({ id: newId(), product, quantity }));
  return Response.json(quoteLink(call, 'quoterequests', created.id), { status: 201 });
}

function describeRequest(call: Call, held: QuoteRequest): Response {
  const { displayName = '', description = '' } = bodyOf<Record<string, unknown>>(call) ?? {};
  if (typeof displayName !== 'string' || displayName.length > MAX_NAME_LENGTH) return invalid('displayName');
  if (typeof description !== 'string') return invalid('description');
  held.name = displayName || held.number;
  held.description = description || undefined;
  return Response.json(requestWire(call, held));
}

function quantityIn(call: Call): number | undefined {
  const value = bodyOf<{ quantity?: { value?: unknown } }>(call)?.quantity?.value;
  return typeof value === 'number' && value > 0 ? value : undefined;
}

function addLine(call: Call, held: QuoteRequest): Response {
  const product = ownCatalogue(call).find(bodyOf<{ productSKU?: unknown }>(call)?.productSKU);
  const quantity = quantityIn(call);
  if (product?.price?.[held.currency] === undefined || product.type === 'master') return invalid('productSKU');
  if (!quantity) return invalid('quantity');
  let line = held.lines.find((each) => call.switches.quoteRepeats === 'merge' && each.product.sku === product.sku);
  if (!line) held.lines.push((line = { id: newId(), product, quantity: 0 }));
  line.quantity = Number((line.quantity + quantity).toFixed(3));
  return Response.json(quoteLink(call, 'quoterequests', held.id, 'items', line.id), { status: 201 });
}

function changeLine(call: Call, held: QuoteRequest, line: RequestLine): Response {
  const quantity = quantityIn(call);
  if (!quantity) return invalid('quantity');
  line.quantity = quantity;
  return Response.json(requestLineWire(held, line));
}

function removeLine(_: Call, held: QuoteRequest, line: RequestLine): Response {
  held.lines = held.lines.filter((each) => each !== line);
  return noContent();
}

function submit(call: Call): Response {
  const held = own(call, call.quoting.requests.get(bodyOf<{ quoteRequestID?: string }>(call)?.quoteRequestID ?? ''));
  if (!held) return notFound();
  // The reference lists no 400 here.
  if (held.submitted || !held.lines.length) return plain(403, 'Forbidden');
  held.submitted = new Date();
  return new Response(null, { status: 202 });
}

function reject(call: Call, quote: Quote): Response {
  if (bodyOf<{ rejected?: unknown }>(call)?.rejected !== true) return invalid('rejected');
  quote.isRejected = true;
  return Response.json(quoteWire(call, quote));
}

export const quoteRoutes = routes()
  .get(
    REQUESTS,
    forQuoting((call, request) =>
      list(
        call,
        [...call.quoting.requests.values()].filter(({ id, answer }) => answer !== id),
        request,
      ),
    ),
  )
  .post(REQUESTS, forQuoting(createRequest))
  .get(
    `${REQUESTS}/:id`,
    forRequest((call, held) => Response.json(requestWire(call, held))),
  )
  .put(`${REQUESTS}/:id`, forRequest(describeRequest))
  .delete(
    `${REQUESTS}/:id`,
    forRequest(({ quoting }, { id }) => (quoting.requests.delete(id), noContent())),
  )
  .get(
    `${REQUESTS}/:id/items`,
    forRequest((call, held) => Response.json(collection(lineLinks(call, held)))),
  )
  .post(`${REQUESTS}/:id/items`, forRequest(addLine))
  .get(
    `${REQUESTS}/:id/items/:line`,
    forLine((_, held, line) => Response.json(requestLineWire(held, line))),
  )
  .put(`${REQUESTS}/:id/items/:line`, forLine(changeLine))
  .delete(`${REQUESTS}/:id/items/:line`, forLine(removeLine))
  .get(
    QUOTES,
    forQuoting((call, request) => list(call, [...call.quoting.quotes.values()], request)),
  )
  .post(QUOTES, forQuoting(submit))
  .get(
    `${QUOTES}/:id`,
    forQuote((call, quote) => Response.json(quoteWire(call, quote))),
  )
  .put(`${QUOTES}/:id`, forQuote(reject))
  .delete(
    `${QUOTES}/:id`,
    forQuote(({ quoting }, { id }) => (quoting.quotes.delete(id), noContent())),
  );
