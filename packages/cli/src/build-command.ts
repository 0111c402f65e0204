import { existsSync, realpathSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Command, Option } from 'commander';
import { readChoice, type Wishes } from './build/choice.js';
import { FEATURES } from './build/features.js';
import { readKit } from './build/kit.js';
import { writeWhole } from './write-whole.js';

interface Flags extends Wishes {
  out: string;
}

/** Other spellings, which the help does not list. */
const ALIASES = {
  elements: ['--element <names...>'],
  languages: ['--language <codes...>', '--lang <codes...>', '--locales <codes...>', '--locale <codes...>'],
  out: ['--output <file>', '--outfile <file>'],
};

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** A link is followed, so that it stays a link. */
function fileAt(out: string): string {
  const path = existsSync(out) ? realpathSync(out) : out;
  if (/[\\/]$/.test(out) || (existsSync(path) && !statSync(path).isFile()))
    throw new Error(`--out must name a file, which ${out} is not.`);
  return path;
}

async function run(flags: Flags): Promise<void> {
  const kit = readKit();
  const choice = readChoice(flags, kit);
  // The other commands do without the bundler.
  const { buildScript } = await import('./build/build-script.js');
  const { code, elements, features } = await buildScript(choice, kit);
  await writeWhole(fileAt(flags.out), code);

  const tags = (isNamed: boolean): string[] =>
    elements.filter((name) => choice.elements.includes(name) === isNamed).map((name) => `icm-${name}`);
  const contents = {
    Elements: tags(true),
    'Inside them': tags(false),
    Languages: choice.languages,
    Features: features,
  };
  console.log(
    `Wrote ${flags.out}: ${kilobytes(gzipSync(code, { level: 9 }).length)} gzipped, ${kilobytes(code.length)} plain.`,
  );
  for (const [heading, names] of Object.entries(contents))
    if (names.length) console.log(`  ${`${heading}:`.padEnd(13)}${names.join(', ')}`);
}

const MORE_HELP = [
  '',
  'Features:',
  ...Object.entries(FEATURES).map(
    ([name, { subject, isDefault }]) => `  ${name.padEnd(14)}${subject}${isDefault ? ' (default)' : ''}`,
  ),
  '',
  'Separate names by commas or spaces:',
  '  icm-elements build --elements product-price,add-to-cart,basket-button --languages en,de --out shop.js',
].join('\n');

export function buildCommand(): Command {
  const command = new Command('build')
    .description('Write one script with only the elements and languages that you name.')
    .option(
      '-e, --elements <names...>',
      'Required. With or without icm-. What they show inside them comes along, as do icm-shop and icm-product.',
    )
    .option('-l, --languages <codes...>', 'Such as de or de_DE. English is always there, and by default the only one.')
    .option('-o, --out <file>', 'The file to write.', 'icm-elements.custom.js')
    .option('--with <features...>', 'Features to add to the default ones.')
    .option('--without <names...>', 'Features to drop, or elements that another shows only at times, such as register.')
    .addHelpText('after', MORE_HELP)
    .action(run);
  for (const [name, aliases] of Object.entries(ALIASES))
    for (const alias of aliases)
      command.addOption(Object.assign(new Option(alias).hideHelp(), { attributeName: () => name }));
  return command;
}
