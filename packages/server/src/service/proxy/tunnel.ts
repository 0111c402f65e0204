import { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { hasBody, type HeaderList, headOf, membersOf, withHeaders } from './headers.js';

/** Through a tunnel for these, whole requests would pass the proxy unseen. */
const CARRIES_HTTP = /^(h2c?|http|tls)(\/|$)/i;

const OFFERS_UPGRADE = Symbol();

/** The protocols that a request offers to switch to, and for which the proxy would open a tunnel. */
export function upgradesOf(request: IncomingMessage): string[] {
  const { headers, httpVersion } = request;
  const isOffer = httpVersion === '1.1' && membersOf(headers.connection?.toLowerCase()).includes('upgrade');
  return isOffer && !hasBody(request) ? membersOf(headers.upgrade).filter((name) => !CARRIES_HTTP.test(name)) : [];
}

/**
 * Node gives up the connection, with the body unread, for any request whose `upgrade` is true. An offer may be declined,
 * so here that holds only for those that get a tunnel.
 */
export class VisitorRequest extends IncomingMessage {
  declare [OFFERS_UPGRADE]?: boolean;

  get upgrade(): boolean {
    return Boolean(this[OFFERS_UPGRADE]) && (this.method === 'CONNECT' || upgradesOf(this).length > 0);
  }

  set upgrade(value: boolean) {
    this[OFFERS_UPGRADE] = value;
  }
}

/** For a connection that Node has given up, so that an upgrade can be refused like any other request. */
export function responseOn(request: IncomingMessage, head: Buffer): ServerResponse {
  const { socket } = request;
  const response = new ServerResponse(request);
  socket.on('error', () => socket.destroy()).unshift(head);
  response.shouldKeepAlive = false;
  try {
    response.assignSocket(socket);
  } catch {
    // It was sent behind a request that is still being answered.
    socket.destroy();
  }
  socket.on('drain', () => response.emit('drain'));
  return response.once('finish', () => socket.destroySoon());
}

/** Joins the visitor to a site that has switched protocols. */
export function openTunnel(visitor: Socket, answer: IncomingMessage, headers: HeaderList): void {
  const site = answer.socket.setTimeout(0);
  const switched = withHeaders(headers, { Connection: 'Upgrade', Upgrade: answer.headers.upgrade });
  visitor.write(headOf(101, answer.statusMessage!, switched));
  for (const [from, to] of [
    [visitor, site],
    [site, visitor],
  ] as const) {
    from.setKeepAlive(true, 60_000).pipe(to);
    if (from.destroyed) to.destroy();
    else from.once('close', () => to.destroySoon());
  }
}
