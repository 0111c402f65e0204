import { createApp } from './app.js';
import { controlsOf, type SandboxControls } from './controls.js';
import { listen } from './http/listen.js';
import { createProvider } from './provider/app.js';
import { type Switches, withSwitches } from './switches.js';
import { createWorld } from './world.js';

export type { Mail } from './accounts.js';
export type { AddressFields } from './addresses/address.js';
export type { BasketSummary } from './basket/summary.js';
export type { CostCenter, Customer } from './customers.js';
export type { Fault } from './http/faults.js';
export type { OrderSummary, RequisitionSummary } from './orders/controls.js';
export type { QuoteAnswer, QuoteSummary } from './quotes/controls.js';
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
  /** The origin of its payment provider, on a free port. */
  providerUrl: string;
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

  const shop = await listen(createApp(world).fetch, wantedPort);
  const provider = await listen(createProvider(world.transactions).fetch, 0).catch(async (error: unknown) => {
    await shop.close();
    throw error;
  });
  world.transactions.origin = provider.url;

  return {
    url: shop.url,
    port: shop.port,
    channel,
    providerUrl: provider.url,
    ...controlsOf(world),
    close: async () => void (await Promise.all([shop.close(), provider.close()])),
  };
}
