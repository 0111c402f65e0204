import { mergeSettings, parseSettings, type SettingsInput } from '@icm-elements/core';
import { scriptTag } from '@icm-elements/server';
import { Command } from 'commander';
import { checkAccounts } from './doctor/check-accounts.js';
import { checkBasket } from './doctor/check-basket.js';
import { checkCatalogue } from './doctor/check-catalogue.js';
import { checkOrigin } from './doctor/check-origin.js';
import { checkShop } from './doctor/check-shop.js';
import { Findings } from './doctor/findings.js';
import { assertEmpty, record } from './doctor/record.js';
import { addSettings, envOption, requireShop } from './options.js';

interface Flags extends SettingsInput {
  origin?: string;
  sku?: string;
  basket?: boolean;
  login?: string;
  password?: string;
  record?: string;
  deployUrl: string;
}

function toOrigin(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new Error(`--origin must be an address such as https://blog.example, not ${JSON.stringify(text)}.`);
}

async function run(flags: Flags): Promise<void> {
  requireShop(flags);
  const origin = flags.origin === undefined ? undefined : toOrigin(flags.origin);
  const { login, password } = flags;
  if (login && !password) throw new Error('--login needs a password. Set ICM_PASSWORD, or add --password.');
  if (flags.record) assertEmpty(flags.record);
  const findings = new Findings({ ...mergeSettings(flags), url: parseSettings(flags).url });

  const found = await checkShop(findings);
  if (found) {
    const { shop, sku } = await checkCatalogue(findings, found, flags.sku?.trim());
    await checkOrigin(findings, found, origin);
    await checkAccounts(findings, shop, login && password ? { login, password } : undefined);
    if (flags.basket) await checkBasket(findings, shop, sku);
    if (flags.record) await record(findings, flags.record, sku);
  }

  const { problems } = findings;
  const verdict = problems ? `Not ready: ${problems} ${problems > 1 ? 'problems' : 'problem'} to mend.` : 'Ready.';
  console.log(
    `\n${verdict}${found ? ` The script tag for your pages:\n\n${scriptTag(findings.settings, flags.deployUrl)}` : ''}`,
  );
  process.exitCode = problems ? 1 : 0;
}

export function doctorCommand(): Command {
  const command = new Command('doctor')
    .description(
      'Check whether an ICM is ready for the kit, and print the script tag. It only reads, unless --basket is given.',
    )
    .option('--origin <url>', 'Where your pages are, for the CORS and cookie checks.')
    .option('--sku <sku>', 'A product to check with. By default one from the search.')
    .option(
      '--basket',
      'Also add a product to a new anonymous basket, list its payment methods, and remove the product.',
    )
    .option('--login <login>', 'A business user to sign in as, to see which account and B2B resources ICM has.')
    .addOption(envOption('--password <password>', 'That user’s password.'))
    .option('--record <folder>', 'Save anonymous answers there, for `sandbox --recorded`.')
    .addOption(envOption('--deploy-url <url>', 'Where you publish the dist folder.').default('/icm-elements'))
    .action(run);
  return addSettings(command);
}
