import { type DisplayProvider, mergeSettings, type SettingsInput } from '@icm-elements/core';
import { shoppersLocale } from './choices.js';
import type { IdentityProviderFactory } from '../identity/provider.js';
import type { Messages } from '../language/messages.js';
import type { CaptchaHook } from '../../components/account/password-reset/password-reset.js';

export interface IcmElementsConfig extends SettingsInput {
  /** Where the script's chunks are, if not beside it. */
  deployUrl?: string;
  /** Texts to replace or add, by language (`nl`) or locale (`de-CH`), then by key. */
  messages?: Record<string, Partial<Messages>>;
  /** The shop's own rules for display properties. */
  displayProviders?: DisplayProvider[];
  /** The shop's own ways to sign in, by the name that `identity-provider` gives. */
  identityProviders?: Record<string, IdentityProviderFactory>;
  /** Whether the shopper has allowed `recently` to store, if that is known before the script runs. */
  consent?: boolean;
  /** Gives the token where the shop wants a captcha. */
  captcha?: CaptchaHook;
  /** For `oidc`: the ID token of the host's own sign-in, or `null` if nobody is signed in there. */
  idToken?: string | null | (() => string | null | Promise<string | null>);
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

let fromScript: SettingsInput | undefined;

export const setScriptSettings = (settings: SettingsInput): void => void (fromScript = settings);

/** The settings outside any `<icm-shop>`. */
export function pageSettings(): SettingsInput {
  const settings = mergeSettings(fromScript, globalThis.icmElementsConfig, starterStoreSettings());
  return mergeSettings({ locale: shoppersLocale(settings) }, settings);
}
