import { createRequire } from 'node:module';
import { Command } from 'commander';
import { buildCommand } from './build-command.js';
import { doctorCommand } from './doctor-command.js';
import { renderCommand } from './render-command.js';
import { sandboxCommand } from './sandbox-command.js';
import { serveCommand } from './serve-command.js';

const { version } = createRequire(import.meta.url)('@icm-elements/cli/package.json') as { version: string };

const program = new Command('icm-elements')
  .description('Tools for ICM Elements, the embeddable commerce kit for Intershop Commerce Management.')
  .version(version)
  .addCommand(doctorCommand())
  .addCommand(buildCommand())
  .addCommand(renderCommand())
  .addCommand(serveCommand())
  .addCommand(sandboxCommand());

// Such as after `| head`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

await program.parseAsync().catch((error: Error) => program.error(`error: ${error.message}`));
