import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { attributeOf, SETTING_NAMES, type SettingsInput, Shop } from '@icm-elements/core';
import { startSandbox } from '@icm-elements/sandbox';
import { Command, Option } from 'commander';
import { createDemoApp, type DemoOptions } from './app.js';
import { findStandIns, skusIn } from './article-skus.js';
import { readPage } from './pages.js';

type Flags = Record<string, string | undefined> & { port: string };

const BUYER = 'business@example.com';

const command = new Command('npm start --')
  .description('Serves the demo: with the sandbox, or against the ICM that --url and --channel name.')
  .addOption(new Option('--port <number>', 'the demo’s port').env('PORT').default('8000'))
  .option('--skus <list>', 'comma-separated products to show in the article');
for (const name of SETTING_NAMES) command.option(`--${attributeOf(name)} <value>`, 'see docs/reference/settings.md');

async function withSandbox(settings: SettingsInput, demoPort: number): Promise<DemoOptions['settingsFor']> {
  const options = {
    channel: settings.channel ?? undefined,
    customFields: 'merged',
    costCenters: 'several',
    exposeHeaders: true,
  } as const;
  const sandbox = await startSandbox({ ...options, port: demoPort && demoPort + 1 }).catch(() => startSandbox(options));
  sandbox.addOrders(BUYER, 7);
  sandbox.addOrderTemplate(BUYER, 'Weekly restock', { 'BEANS-250': 12, 'FILTER-100': 2 });
  sandbox.addOrderTemplate(BUYER, 'New counter', { 'A-100': 2, 'B-200': 4, 'CUP-ESP': 12 });
  console.log(`Sandbox:  http://localhost:${sandbox.port}`);
  // Cookies ignore ports but not names, so the sandbox must go by the name that the demo was opened under.
  return (page) => {
    const hostname = page.hostname === '127.0.0.1' ? page.hostname : 'localhost';
    sandbox.configure({ mailLinks: `http://${hostname}:${page.port}` });
    return { ...settings, url: `http://${hostname}:${sandbox.port}`, channel: sandbox.channel };
  };
}

async function standInsFor(shop: Shop): Promise<string[]> {
  try {
    return await findStandIns(shop, skusIn(await readPage('article')));
  } catch (error) {
    console.warn(`Could not pick products to show: ${(error as Error).message} You can name some with --skus.`);
    return [];
  }
}

async function start({ port: portText, skus: skuList, ...settings }: Flags): Promise<void> {
  const port = Number(portText);
  if (!/^\d+$/.test(portText) || port > 65_535) throw new Error(`The port must be from 0 to 65535, not "${portText}".`);
  if (settings.url && !settings.channel) throw new Error('--url needs --channel too, such as --channel Acme-Site.');

  const shop = settings.url ? new Shop(settings) : undefined;
  const skus = skuList?.split(',').map((sku) => sku.trim()) ?? (shop ? await standInsFor(shop) : []);
  const settingsFor = shop ? () => settings : await withSandbox(settings, port);
  const server = serve({
    fetch: createDemoApp({ settingsFor, skus, isSandbox: !shop }).fetch,
    hostname: '127.0.0.1',
    port,
  });
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE'
      ? new Error(`Port ${port} is in use. Choose another with PORT=… npm start.`)
      : error;
  });
  if (shop) console.log(`ICM:      ${shop.settings.url} (its CORS settings must allow the demo’s origin)`);
  console.log(`Demo:     http://localhost:${(server.address() as AddressInfo).port}`);
}

await start(command.parse().opts<Flags>()).catch((error: Error) => command.error(error.message));
