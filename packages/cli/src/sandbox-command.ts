import { attributeOf } from '@icm-elements/core';
import { type SandboxOptions, startSandbox, SWITCHES, type SwitchInfo } from '@icm-elements/sandbox';
import { Command, InvalidArgumentError, Option } from 'commander';
import { toNumber } from './options.js';

function toBoolean(text: string): boolean {
  if (text !== 'true' && text !== 'false') throw new InvalidArgumentError('It must be true or false.');
  return text === 'true';
}

function optionFor(name: string, { description, default: usual, choices }: SwitchInfo): Option {
  const flag = `--${attributeOf(name)}`;
  const help = `${description} (default: ${JSON.stringify(usual)})`;
  if (typeof usual === 'boolean') return new Option(`${flag} [true|false]`, help).argParser(toBoolean);
  const option = new Option(`${flag} <${choices?.join('|') ?? (typeof usual === 'number' ? 'number' : 'text')}>`, help);
  return typeof usual === 'number' ? option.argParser(toNumber) : option;
}

async function run(options: SandboxOptions): Promise<void> {
  const sandbox = await startSandbox(options);
  const url = `http://localhost:${sandbox.port}`;
  console.log(`The ICM sandbox is at ${url}. Open it to see the catalogue, or point a page on localhost at it:\n`);
  console.log(`  data-url="${url}" data-channel="${sandbox.channel}"\n`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void sandbox.close());
}

export function sandboxCommand(): Command {
  const command = new Command('sandbox')
    .description('Run a stand-in for ICM on this machine.')
    .option('--port <number>', 'The port; 0 picks a free one.', toNumber, 8001)
    .option('--channel <name>', 'The channel’s name. (default: "Demo-Site")')
    .option('--products <number>', 'Also generate this many products, GEN-1 and up.', toNumber)
    .option('--recorded <folder>', 'Serve a folder of recorded answers in place of the catalogue.')
    .action(run);
  for (const [name, info] of Object.entries<SwitchInfo>(SWITCHES)) {
    command.addOption(optionFor(name, info).helpGroup('Switches:'));
  }
  return command;
}
