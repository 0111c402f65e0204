import { type ClientRequest, type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { type Duplex, pipeline } from 'node:stream';
import { urlToHttpOptions } from 'node:url';

export type HeaderList = [name: string, value: string][];

const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'proxy-authenticate',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
];

const pairsOf = (raw: string[]): HeaderList =>
  raw.flatMap((name, index): HeaderList => (index % 2 ? [] : [[name, raw[index + 1]!]]));

export const without = (headers: HeaderList, names: string[]): HeaderList =>
  headers.filter(([name]) => !names.includes(name.toLowerCase()));

/** In their order and spelling, less those that concern one connection only. */
export function endToEndHeaders({ rawHeaders, headers }: IncomingMessage): HeaderList {
  // A length that went missing would let the body pass for the next request.
  const named = (headers.connection?.toLowerCase().split(/\s*,\s*/) ?? []).filter((name) => name !== 'content-length');
  return without(pairsOf(rawHeaders), [...HOP_BY_HOP, ...named]);
}

/** The same request, to the upstream's host whatever the request names. */
export function forward(upstream: URL, request: IncomingMessage, extra: HeaderList = []): ClientRequest {
  const { headers, socket, method, url } = request;
  const forwarded: HeaderList = [
    ['Host', upstream.host],
    ['X-Forwarded-For', [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', ')],
    ['X-Forwarded-Host', String(headers['x-forwarded-host'] ?? headers.host ?? '')],
    ['X-Forwarded-Proto', String(headers['x-forwarded-proto'] ?? 'http')],
    ...(headers['transfer-encoding'] ? ([['Transfer-Encoding', 'chunked']] as HeaderList) : []),
    ...extra,
  ];
  const own = without(endToEndHeaders(request), ['expect', ...forwarded.map(([name]) => name.toLowerCase())]);
  const { hostname, port } = urlToHttpOptions(upstream);
  return (upstream.protocol === 'https:' ? httpsRequest : httpRequest)({
    hostname,
    port,
    method,
    path: upstream.pathname.replace(/\/$/, '') + url,
    headers: [...forwarded, ...own].flat(),
  });
}

/** Passes a WebSocket through. */
export function forwardUpgrade(upstream: URL, request: IncomingMessage, socket: Duplex, head: Buffer): void {
  const outgoing = forward(upstream, request, [
    ['Connection', 'Upgrade'],
    ['Upgrade', request.headers.upgrade!],
  ]);
  const writeHead = ({ statusCode, statusMessage }: IncomingMessage, headers: HeaderList): boolean =>
    socket.write(
      `HTTP/1.1 ${statusCode} ${statusMessage}\r\n${headers.map((pair) => `${pair.join(': ')}\r\n`).join('')}\r\n`,
      'latin1',
    );
  socket.on('error', () => outgoing.destroy());
  outgoing.on('error', () => socket.destroy());
  outgoing.on('response', (answer) => {
    writeHead(answer, [...endToEndHeaders(answer), ['Connection', 'close']]);
    pipeline(answer, socket, () => {});
  });
  outgoing.on('upgrade', (answer, other, otherHead) => {
    writeHead(answer, pairsOf(answer.rawHeaders));
    socket.write(otherHead);
    other.write(head);
    pipeline(socket, other, socket, () => {});
  });
  outgoing.end();
}
