// What the shopper has decided for the whole page.
import { type SettingsInput, toIcmLocale } from '@icm-elements/core';
import { emit } from '../events.js';
import { pagePart } from '../runtime.js';
import { stored } from '../storage.js';

const savedLocale = stored<string>('localStorage', 'locale');
const choices = (): { locale?: string; consent?: boolean } => pagePart('choices', () => ({}));

const savesLocale = ({ features }: SettingsInput): boolean => /\bsaveLanguageSelection\b/.test(String(features));

/** The shopper's locale, which comes before that of the page's own settings. */
export const shoppersLocale = (settings: SettingsInput): string | undefined =>
  choices().locale ?? (savesLocale(settings) ? toIcmLocale(String(savedLocale.read() ?? '')) : undefined);

export function noteLocale(locale: string | undefined, settings: SettingsInput): void {
  choices().locale = locale;
  if (savesLocale(settings)) savedLocale.write(locale);
}

/** Nothing until the host has said. */
export const hasConsent = (): boolean | undefined => choices().consent ?? globalThis.icmElementsConfig?.consent;

/** Reports whether the shopper allows storage that the shop does not strictly need. Call it on every page. */
export function setConsent(isGiven: boolean): void {
  const consent = (choices().consent = isGiven === true);
  emit(undefined, 'icm-consent-change', { consent });
}
