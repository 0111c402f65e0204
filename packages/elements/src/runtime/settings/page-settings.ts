import { mergeSettings, type SettingsInput } from '@icm-elements/core';
import { shoppersCurrency, shoppersLocale } from './choices.js';
import { givenSettings } from './given-settings.js';

/** A global of the Responsive Starter Store's pages. */
interface StarterStoreConfiguration {
  Domain?: string;
  URLIdentifier?: string;
  LocaleID?: string;
  CurrencyCode?: string;
  getRESTUrl?(): string;
}

// A bare name also finds a top-level `let` or `const`, which is no property of `window`.
declare const RESTConfiguration: StarterStoreConfiguration | undefined;

function starterStoreSettings(): SettingsInput | undefined {
  const given = typeof RESTConfiguration === 'undefined' ? undefined : RESTConfiguration;
  return (
    given && {
      url: given.getRESTUrl?.(),
      channel: given.Domain,
      application: given.URLIdentifier,
      locale: given.LocaleID,
      currency: given.CurrencyCode,
    }
  );
}

/** A bundle may start while the script tag beside it is still loading. */
export const waitingScript = (): HTMLElement | null | undefined =>
  'icmElementsLoaded' in globalThis
    ? undefined
    : globalThis.document?.querySelector<HTMLElement>('script[src*=icm-elements]:is([data-url],[data-channel])');

/** The settings outside any `<icm-shop>`. */
export function pageSettings(): SettingsInput {
  const settings = mergeSettings(
    givenSettings().values,
    waitingScript()?.dataset,
    globalThis.icmElementsConfig,
    starterStoreSettings(),
  );
  return mergeSettings({ locale: shoppersLocale(settings), currency: shoppersCurrency(settings) }, settings);
}
