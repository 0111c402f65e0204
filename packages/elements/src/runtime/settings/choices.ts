// What the shopper has decided for the whole page.
import { type SettingsInput, toIcmLocale } from '@icm-elements/core';
import { emit } from '../events.js';
import { stored } from '../storage.js';

const savedLocale = stored<string>('localStorage', 'locale');
let chosenLocale: string | undefined;
let consent: boolean | undefined;

const savesLocale = ({ features }: SettingsInput): boolean => /\bsaveLanguageSelection\b/.test(String(features));

/** The shopper's locale, which comes before that of the page's own settings. */
export const shoppersLocale = (settings: SettingsInput): string | undefined =>
  chosenLocale ?? (savesLocale(settings) ? toIcmLocale(String(savedLocale.read() ?? '')) : undefined);

export function noteLocale(locale: string | undefined, settings: SettingsInput): void {
  chosenLocale = locale;
  if (savesLocale(settings)) savedLocale.write(locale);
}

/** Nothing until the host has said. */
export const hasConsent = (): boolean | undefined => consent ?? globalThis.icmElementsConfig?.consent;

/** Reports whether the shopper allows storage that the shop does not strictly need. Call it on every page. */
export function setConsent(isGiven: boolean): void {
  consent = isGiven === true;
  emit(undefined, 'icm-consent-change', { consent });
}
