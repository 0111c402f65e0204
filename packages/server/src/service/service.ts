import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { Renderer, type RendererOptions } from '../renderer.js';
import { forwardUpgrade } from './forward.js';
import { Monitor } from './monitor.js';
import { proxy } from './proxy.js';
import { createRoutes } from './routes.js';

export interface ServiceOptions extends RendererOptions {
  /** A free one by default. */
  port?: number;
  /** Loopback by default. */
  host?: string;
  /** A site to stand in front of. */
  upstream?: string;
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

export async function startService(options: ServiceOptions): Promise<Service> {
  const { port = 0, host = '127.0.0.1', deployUrl = OWN_PATH, logLevel = 'info' } = options;
  const upstream = options.upstream ? parseUpstream(options.upstream) : undefined;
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

  function route(request: IncomingMessage, response: ServerResponse): void {
    // A whole URL in the request line asks for a forward proxy, which this is not.
    if (!request.url!.startsWith('/')) return void response.writeHead(400).end('The request must name a path.\n');
    const isOwn = request.url!.startsWith(`${OWN_PATH}/`);
    if (isOwn) request.url = request.url!.slice(OWN_PATH.length);
    void (upstream && !isOwn ? proxy({ upstream, renderer, monitor }, request, response) : own(request, response));
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, route);
  const close = closerOf(server);
  if (upstream)
    server.on('upgrade', (request, socket, head) =>
      request.url!.startsWith('/') ? forwardUpgrade(upstream, request, socket, head) : socket.destroy(),
    );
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
    },
  };
}

function parseUpstream(text: string): URL {
  if (!URL.canParse(text) || !/^https?:\/\//i.test(text))
    throw new Error(`upstream must be an address such as http://localhost:3000, not ${JSON.stringify(text)}.`);
  return new URL(text);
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
