import { createRequire } from 'node:module';
import { Command } from 'commander';
import { sandboxCommand } from './sandbox-command.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const program = new Command('icm-elements')
  .description('Tools for ICM Elements, the embeddable commerce kit for Intershop Commerce Management.')
  .version(version)
  .addCommand(sandboxCommand());

await program.parseAsync().catch((error: Error) => program.error(`error: ${error.message}`));
