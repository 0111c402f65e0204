import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { Renderer, type RendererOptions } from '../renderer.js';
import { Monitor } from './monitor.js';
import { MAX_HEADER_BYTES } from './proxy/headers.js';
import { Pages } from './proxy/pages.js';
import { answerItself, proxy } from './proxy/proxy.js';
import { responseOn, VisitorRequest } from './proxy/tunnel.js';
import { Upstream } from './proxy/upstream.js';
import { createRoutes } from './routes.js';

export interface ServiceOptions extends RendererOptions {
  /** A free one by default. */
  port?: number;
  /** Loopback by default. */
  host?: string;
  /** A site to stand in front of. */
  upstream?: string;
  /** Milliseconds of the site's silence after which the visitor gets a 504. A minute by default; 0 is no limit. */
  upstreamTimeout?: number;
  /** Gives the site the visitor's `Host`, in place of its own. */
  preserveHost?: boolean;
  /** Where browsers get the script files. By default from this service. */
  deployUrl?: string;
  /** `info` by default. */
  logLevel?: string;
  /** Takes each line of the log, in place of standard output. */
  logStream?: { write(line: string): void };
}

export interface Service {
  url: string;
  /** Finishes the requests under way, and takes no more. */
  close(): Promise<void>;
}

/** The service's own routes are always here, and also at the root where there is no upstream. */
const OWN_PATH = '/_icm';
const DRAIN_MS = 10_000;
/** Longer than a balancer keeps its side, or it would now and then send a request into a closing connection. */
const KEEP_ALIVE_MS = 75_000;
const UPSTREAM_TIMEOUT_MS = 60_000;
/** Node's five minutes are too few for a large file on a slow line. */
const UPLOAD_MS = 3_600_000;

export async function startService(options: ServiceOptions): Promise<Service> {
  const { port = 0, host = '127.0.0.1', deployUrl = OWN_PATH, logLevel = 'info' } = options;
  const upstream = upstreamOf(options);
  const monitor = new Monitor(logLevel, options.logStream);
  const renderer = new Renderer({
    ...options,
    onCacheLookUp: (result) => monitor.cacheLookUps.inc({ result }),
    onIcmAnswer: (status) => monitor.icmRequests.inc({ status }),
  });

  // Once ready, it stays so through an outage: unrendered pages are better than none, and all instances would go at once.
  let hasReachedIcm = false;
  async function whyNotReady(): Promise<string | undefined> {
    const error = hasReachedIcm ? undefined : await renderer.check();
    hasReachedIcm = !error;
    return server.listening ? error?.message : 'Shutting down.';
  }
  const own = getRequestListener(createRoutes({ renderer, monitor, deployUrl, whyNotReady }).fetch, {
    overrideGlobalObjects: false,
  });

  const pages = new Pages(renderer, monitor);

  function route(request: IncomingMessage, response: ServerResponse): void {
    const target = targetOf(request);
    if (!target) return answerItself(response, [400, 'The request must name a path.']);
    const isOwn = target.startsWith(`${OWN_PATH}/`);
    request.url = isOwn ? target.slice(OWN_PATH.length) : target;
    if (upstream && !isOwn) return void proxy({ upstream, pages, monitor }, { request, response });
    if (request.headers.expect && request.httpVersion === '1.1') response.writeContinue();
    void own(request, response);
  }

  const server = createServer({
    IncomingMessage: VisitorRequest,
    keepAliveTimeout: KEEP_ALIVE_MS,
    maxHeaderSize: MAX_HEADER_BYTES,
    ...(upstream && { requestTimeout: UPLOAD_MS }),
  });
  const close = closerOf(server);
  // Whether a body is welcome is for the site to say.
  server.on('request', route).on('checkContinue', route);
  server.on('connect', (request, _, head) =>
    answerItself(responseOn(request, head), [501, 'This is no forward proxy.']),
  );
  if (upstream) server.on('upgrade', (request, _, head) => route(request, responseOn(request, head)));
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another, or 0 for a free one.`, { cause })
      : cause;
  });
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  monitor.log.info({ url, channel: renderer.settings.channel }, 'listening');
  return {
    url,
    async close() {
      monitor.log.info('shutting down');
      await close();
      upstream?.close();
    },
  };
}

function upstreamOf({
  upstream,
  upstreamTimeout = UPSTREAM_TIMEOUT_MS,
  preserveHost = false,
}: ServiceOptions): Upstream | undefined {
  if (!upstream) return undefined;
  if (!URL.canParse(upstream) || !/^https?:\/\//i.test(upstream))
    throw new Error(`upstream must be an address such as http://localhost:3000, not ${JSON.stringify(upstream)}.`);
  if (!Number.isInteger(upstreamTimeout) || upstreamTimeout < 0 || upstreamTimeout >= 2 ** 31)
    throw new Error(`upstream-timeout is ${upstreamTimeout}. Use whole milliseconds, or 0 for no limit.`);
  return new Upstream({ url: new URL(upstream), timeout: upstreamTimeout, preserveHost });
}

/** Nothing for the whole URL of another host, which asks for a forward proxy. */
function targetOf({ url, method, headers }: IncomingMessage): string | undefined {
  if (url!.startsWith('/') || (url === '*' && method === 'OPTIONS')) return url;
  const [, host, path] = /^https?:\/\/([^/?#]+)\/?(.*)/i.exec(url!) ?? [];
  return host && host.toLowerCase() === headers.host?.toLowerCase() ? `/${path}` : undefined;
}

function closerOf(server: Server): () => Promise<void> {
  const sockets = new Set<Duplex>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  return async () => {
    // A connection that is busy now would otherwise be kept alive after its answer.
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    const limit = setTimeout(() => sockets.forEach((socket) => socket.destroy()), DRAIN_MS);
    await new Promise((closed) => server.close(closed));
    clearInterval(sweep);
    clearTimeout(limit);
  };
}
