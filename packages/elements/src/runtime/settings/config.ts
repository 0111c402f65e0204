import type { CaptchaRequest, DisplayProvider, SettingsInput } from '@icm-elements/core';
import type { IdentityProviderFactory } from '../identity/provider.js';
import type { Messages } from '../language/messages.js';

/** Resolves to the token of a solved reCAPTCHA. */
export type CaptchaHook = (request: CaptchaRequest) => string | Promise<string>;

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

declare global {
  var icmElementsConfig: IcmElementsConfig | undefined;
}
