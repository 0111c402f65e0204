import { languageOf, type Shop } from '@icm-elements/core';
import { logOnce } from '../page/report.js';

/** The shop's default takes the place of a locale or currency that it lacks, which the author should hear of. */
export function warnOfUnofferedSettings({ settings: { locale, currency, channel }, configuration }: Shop): void {
  const warn = (name: string, value: string, offered: string[]): void =>
    logOnce('warn', `${channel} does not offer the ${name} ${value}. Set ${name} to one of ${offered.join(', ')}.`);
  if (!configuration) return;
  if (locale && languageOf(locale) !== languageOf(configuration.locale)) warn('locale', locale, configuration.locales);
  if (currency && currency !== configuration.currency) warn('currency', currency, configuration.currencies);
}
