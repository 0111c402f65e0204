import type { IncomingMessage } from 'node:http';
import { readableCodings } from './codings.js';
import { hasBody, type HeaderList, onwardHeaders, valueOf, withHeaders, without } from './headers.js';
import { upgradesOf } from './tunnel.js';
import { visitorOrigin } from './visitor-address.js';

/** Node would give any other method a chunked body, even an empty one, which some servers refuse. */
const BODILESS_METHODS = ['GET', 'HEAD', 'DELETE', 'OPTIONS', 'TRACE'];

const NARROWING = ['range', 'if-range', 'if-none-match', 'if-modified-since'];

/** How many more proxies may pass the request on, if it says. */
export function hopsLeft({ method, headers }: IncomingMessage): number | undefined {
  const given = String(headers['max-forwards']);
  return ['OPTIONS', 'TRACE'].includes(method!) && /^\d{1,15}$/.test(given) ? Number(given) : undefined;
}

/** What the site is told of a visitor's request. */
export function requestHeaders(request: IncomingMessage, host: string): HeaderList {
  const { headers, socket, method } = request;
  // Beside `Expect`, Node would encode the other headers' bytes a second time.
  const mayExpect = hasBody(request) && !request.rawHeaders.some((text) => /[\x80-\xff]/.test(text));
  const own = without(onwardHeaders(request), mayExpect ? ['host'] : ['host', 'expect']);
  const origin = visitorOrigin(request);
  const hops = hopsLeft(request);
  const upgrades = upgradesOf(request).join(', ');
  const address = socket.remoteAddress?.replace(/^::ffff:(?=[\d.]+$)/, '');
  const isChunked = 'transfer-encoding' in headers;
  const changed = withHeaders(own, {
    'X-Forwarded-For': [valueOf(own, 'x-forwarded-for'), address].filter(Boolean).join(', '),
    'X-Forwarded-Host': valueOf(own, 'x-forwarded-host') || origin?.host,
    'X-Forwarded-Proto': valueOf(own, 'x-forwarded-proto') || (origin?.protocol === 'https:' ? 'https' : 'http'),
    'Accept-Encoding': readableCodings(request),
    'Max-Forwards': hops !== undefined && String(hops - 1),
    Connection: upgrades ? 'Upgrade' : 'keep-alive',
    Upgrade: upgrades,
    'Transfer-Encoding': isChunked && 'chunked',
    Trailer: isChunked && headers.trailer,
    'Content-Length': !isChunked && (headers['content-length'] ?? (!BODILESS_METHODS.includes(method!) && '0')),
  });
  return [['Host', host], ...changed];
}

/** Less those that ask for a part of the page, or for none if it has not changed. */
export const forWholePage = (headers: HeaderList): HeaderList => without(headers, NARROWING);
