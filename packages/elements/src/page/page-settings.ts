import { type DisplayProvider, mergeSettings, type SettingsInput } from '@icm-elements/core';
import type { Messages } from '../messages/keys.js';

export interface IcmElementsConfig extends SettingsInput {
  /** Where the script's chunks are, if not beside it. */
  deployUrl?: string;
  /** Texts to replace or add, by language (`nl`) or locale (`de-CH`), then by key. */
  messages?: Record<string, Partial<Messages>>;
  /** The shop's own rules for display properties. */
  displayProviders?: DisplayProvider[];
}

/** A global of the Responsive Starter Store's pages. */
interface StarterStoreConfiguration {
  Domain?: string;
  URLIdentifier?: string;
  LocaleID?: string;
  CurrencyCode?: string;
  getRESTUrl?(): string;
}

declare global {
  var icmElementsConfig: IcmElementsConfig | undefined;
}

// A bare name also finds a top-level `let` or `const`, which is no property of `window`.
declare const RESTConfiguration: StarterStoreConfiguration | undefined;

function starterStoreSettings(): SettingsInput | undefined {
  if (typeof RESTConfiguration === 'undefined') return undefined;
  return {
    url: RESTConfiguration?.getRESTUrl?.(),
    channel: RESTConfiguration?.Domain,
    application: RESTConfiguration?.URLIdentifier,
    locale: RESTConfiguration?.LocaleID,
    currency: RESTConfiguration?.CurrencyCode,
  };
}

/** The settings outside any `<icm-shop>`. */
export function pageSettings(fromScript: SettingsInput | undefined): SettingsInput {
  return mergeSettings(fromScript, globalThis.icmElementsConfig, starterStoreSettings());
}
