import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';

export interface Site {
  url: string;
  port: number;
  close(): Promise<void>;
}

/** Serves an app on this machine's loopback address. */
export async function listen(fetch: Parameters<typeof getRequestListener>[0], wantedPort: number): Promise<Site> {
  // The globals stay as they are, since this runs inside other people's tests.
  const listener = getRequestListener(fetch, { overrideGlobalObjects: false });
  const server = createServer({ maxHeaderSize: 256 * 1024 }, (request, response) => void listener(request, response));
  await once(server.listen(wantedPort, '127.0.0.1'), 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'EADDRINUSE'
      ? new Error(`Port ${wantedPort} is in use. Choose another, or 0 for a free one.`, { cause })
      : cause;
  });
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}`,
    port,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}
