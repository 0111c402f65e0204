import { attributeOf, SETTING_NAMES, type SettingsInput } from '@icm-elements/core';
import { RENDERER_DEFAULTS } from '@icm-elements/server';
import { type Command, InvalidArgumentError, Option } from 'commander';

export function toNumber(text: string): number {
  if (!text.trim() || !Number.isFinite(Number(text))) throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

/** A bare flag would take any value of its variable for yes, even `false`. */
export function toBoolean(text: string): boolean {
  if (!/^(true|false|1|0|)$/i.test(text)) throw new InvalidArgumentError('It must be true or false.');
  return /^(true|1)$/i.test(text);
}

/** A flag that its `ICM_*` variable can set too: `--cache-ttl` and `ICM_CACHE_TTL`. */
export function envOption(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`ICM_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

const SETTING_HELP: Partial<Record<string, string>> = {
  url: 'ICM’s origin, as browsers know it. Required.',
  channel: 'The site’s name. Required.',
  locale: 'Such as de_DE. By default each page’s lang.',
  currency: 'Such as EUR.',
};

export function addSettings(command: Command): Command {
  for (const name of SETTING_NAMES) {
    command.addOption(
      envOption(`--${attributeOf(name)} <value>`, SETTING_HELP[name] ?? '').helpGroup(
        'Settings, as on the script tag:',
      ),
    );
  }
  return command;
}

export function requireShop(flags: SettingsInput): void {
  const missing = (['url', 'channel'] as const).filter((name) => !flags[name]?.trim());
  const ways = missing.map((name) => `--${name} or ICM_${name.toUpperCase()}`).join(', and ');
  if (missing.length) throw new Error(`Missing setting: ${missing.join(' and ')}. Set ${ways}.`);
}

const RENDERER_HELP: Record<keyof typeof RENDERER_DEFAULTS, string> = {
  deadline: 'Milliseconds after which a page comes back unrendered.',
  cacheTtl: 'Seconds for which an answer is used without asking ICM.',
  cacheStale: 'Seconds after that for which it is still used, while ICM is asked again.',
  cacheSize: 'The most answers to keep.',
  maxBytes: 'The largest page.',
  maxDepth: 'The deepest nesting.',
  maxElements: 'The most icm-* elements in a page.',
};

export function addRendererOptions(command: Command, defaults: Partial<typeof RENDERER_DEFAULTS> = {}): Command {
  command.addOption(envOption('--internal-url <url>', 'Where this machine reaches ICM, if not at --url.'));
  for (const [name, usual] of Object.entries({ ...RENDERER_DEFAULTS, ...defaults })) {
    const help = RENDERER_HELP[name as keyof typeof RENDERER_HELP];
    command.addOption(
      envOption(`--${attributeOf(name)} <number>`, help)
        .argParser(toNumber)
        .default(usual),
    );
  }
  return addSettings(command);
}
