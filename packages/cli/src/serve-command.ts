import { type ServiceOptions, startService } from '@icm-elements/server';
import { Command } from 'commander';
import { addRendererOptions, envOption, requireShop, toBoolean, toNumber } from './options.js';

async function run(options: ServiceOptions): Promise<void> {
  requireShop(options);
  const service = await startService(options);
  // Requests to ICM that no page waits for any more must not keep the process.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void service.close().then(() => process.exit()));
}

export function serveCommand(): Command {
  const command = new Command('serve')
    .description('Render pages and fragments over HTTP, or stand in front of a site and render its pages.')
    .addOption(envOption('--port <number>', 'The port; 0 picks a free one.').argParser(toNumber).default(8080))
    .addOption(envOption('--host <address>', 'The address to listen on.').default('127.0.0.1'))
    .addOption(
      envOption(
        '--upstream <url>',
        'The site to stand in front of. The service’s own routes are then under /_icm/ only.',
      ),
    )
    .addOption(
      envOption('--upstream-timeout <number>', 'Milliseconds of the site’s silence before a 504; 0 is no limit.')
        .argParser(toNumber)
        .default(60_000),
    )
    .addOption(
      envOption('--preserve-host [boolean]', 'Give the site the visitor’s Host, in place of its own.')
        .argParser(toBoolean)
        .preset('true'),
    )
    .addOption(envOption('--deploy-url <url>', 'Where browsers get the script files.').default('/_icm'))
    .addOption(
      envOption('--log-level <level>', 'What to log.').choices(['info', 'warn', 'error', 'silent']).default('info'),
    )
    .action(run);
  return addRendererOptions(command);
}
