import { type IcmError, isSameLanguage, Shop } from '@icm-elements/core';
import type { Findings } from './findings.js';

const USUAL_APPLICATIONS = ['-', 'rest'];

/** Resolves to the shop, if there is one to go on with. */
export async function checkShop(findings: Findings): Promise<Shop | undefined> {
  const shop = new Shop(findings.settings);
  const { url, channel, application } = shop.settings;
  const error = await shop.configure().then(
    () => undefined,
    (thrown: IcmError) => thrown,
  );
  if (!error) {
    findings.ok(
      'Channel',
      `${url} serves ${channel} with the application "${application}". It must be a headless (REST) application, which cannot be seen from here.`,
    );
    checkMarkets(findings, shop);
    return shop;
  }
  if (error.code === 'unreachable') {
    const cause = (error.cause as { cause?: { cause?: Error & { code?: string } } } | undefined)?.cause?.cause;
    findings.problem(
      'Connection',
      `Cannot reach ${url} (${cause?.code ?? cause?.message ?? 'no answer'}).`,
      'Check --url, and that this machine may reach ICM and trusts its certificate.',
    );
    return undefined;
  }
  if (error.transient) return void findings.problem('Connection', error.message);
  findings.problem(
    'Channel',
    error.message,
    'The channel needs an enabled headless (REST) application in ICM. Its URL identifier is the application setting.',
  );

  for (const other of USUAL_APPLICATIONS.filter((each) => each !== application)) {
    if (!(await new Shop({ ...findings.settings, application: other }).configure().catch(() => undefined))) continue;
    findings.note(
      'Application',
      `The application "${other}" does answer.`,
      `Set application to "${other}". The checks below use it.`,
    );
    findings.settings.application = other;
    return checkShop(findings);
  }
  return undefined;
}

function checkMarkets(findings: Findings, { settings, configuration }: Shop): void {
  const { locale, locales, currency, currencies, taxModes } = configuration!;
  const list = (offered: string[]): string => offered.join(', ') || 'none named';
  if (settings.locale && !isSameLanguage(settings.locale, locale)) {
    findings.problem(
      'Locales',
      `${settings.locale} is not offered.`,
      `Use one of ${list(locales)}, or add it to the channel in ICM.`,
    );
    findings.settings.locale = locale;
  } else findings.ok('Locales', `${list(locales)}. Using ${locale}.`);
  if (settings.currency && settings.currency !== currency) {
    findings.problem(
      'Currencies',
      `${settings.currency} is not offered.`,
      `Use one of ${list(currencies)}, or add it to the channel in ICM.`,
    );
    findings.settings.currency = currency;
  } else
    findings.ok(
      'Currencies',
      `${list(currencies)}. Using ${currency ?? 'ICM’s default'}, with ${taxModes.anonymous} prices for visitors.`,
    );
}
