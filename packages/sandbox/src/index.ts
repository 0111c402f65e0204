import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { createApp } from './app.js';
import { controlsOf, type SandboxControls } from './controls.js';
import { type Switches, withSwitches } from './switches.js';
import { createWorld } from './world.js';

export type { Mail } from './accounts.js';
export type { BasketSummary } from './controls.js';
export type { Customer } from './customers.js';
export type { Fault } from './http/faults.js';
export { SWITCHES, type Switches, type SwitchInfo } from './switches.js';
export type { LoggedRequest } from './world.js';

export interface SandboxOptions extends Partial<Switches> {
  /** A free one by default. */
  port?: number;
  /** `Demo-Site` by default. */
  channel?: string;
  /** How many products to generate beside the catalogue, from `GEN-1` on. */
  products?: number;
  /** A folder of recorded answers, served in place of the catalogue and for any channel. */
  recorded?: string;
}

export interface Sandbox extends SandboxControls {
  url: string;
  port: number;
  channel: string;
  close(): Promise<void>;
}

function checkWhole(name: string, value: number, max: number): void {
  if (!Number.isInteger(value) || value < 0 || value > max)
    throw new Error(`${name} must be a whole number from 0 to ${max}, not ${value}.`);
}

/** Starts a stand-in for ICM on this machine's loopback address. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port: wantedPort = 0, channel = 'Demo-Site', products = 0, recorded, ...givenSwitches } = options;
  checkWhole('port', wantedPort, 65_535);
  checkWhole('products', products, 1_000_000);
  if (!/^[\w.-]+$/.test(channel))
    throw new Error(`channel must be a name such as Acme-Site, not ${JSON.stringify(channel)}.`);
  const switches = withSwitches(givenSwitches);
  const world = createWorld(channel, switches, products, recorded);

  // The globals stay as they are, since this runs inside other people's tests.
  const listener = getRequestListener(createApp(world).fetch, { overrideGlobalObjects: false });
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
    channel,
    ...controlsOf(world),
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}
