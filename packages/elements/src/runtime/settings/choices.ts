// What the shopper has decided for the whole page.
import { type SettingsInput, toIcmLocale } from '@icm-elements/core';
import { emit } from '../events.js';
import { pagePart } from '../runtime.js';
import { stored } from '../storage.js';

const savedLocale = stored<string>('localStorage', 'locale');
export const savedCurrency = stored<string>('localStorage', 'currency');
export const choices = (): { locale?: string; currency?: string; consent?: boolean } => pagePart('choices', () => ({}));

export const savesChoices = ({ features }: SettingsInput): boolean =>
  /\bsaveLanguageSelection\b/.test(String(features));

/** The shopper's locale, which comes before that of the page's own settings. */
export const shoppersLocale = (settings: SettingsInput): string | undefined =>
  choices().locale ?? (savesChoices(settings) ? toIcmLocale(String(savedLocale.read() ?? '')) : undefined);

/** Likewise. The saved one is read once: another tab may change it, and a part of this page must not follow alone. */
export const shoppersCurrency = (settings: SettingsInput): string | undefined =>
  (choices().currency ??= savesChoices(settings) ? (/^[A-Z]{3}$/.exec(savedCurrency.read()!)?.[0] ?? '') : undefined);

export function noteLocale(locale: string | undefined, settings: SettingsInput): void {
  choices().locale = locale;
  if (savesChoices(settings)) savedLocale.write(locale);
}

/** Reports whether the shopper allows storage that the shop does not strictly need. Call it on every page. */
export function setConsent(isGiven: boolean): void {
  const consent = (choices().consent = isGiven === true);
  emit(undefined, 'icm-consent-change', { consent });
}
