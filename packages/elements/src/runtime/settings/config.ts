import type { CaptchaRequest, DisplayProvider, Money, PaymentMethod, SettingsInput } from '@icm-elements/core';
import type { IdentityProviderFactory } from '../identity/provider.js';
import type { Messages } from '../language/messages.js';

/** Resolves to the token of a solved reCAPTCHA. */
export type CaptchaHook = (request: CaptchaRequest) => string | Promise<string>;

export interface PaymentAdapterContext {
  /** Where the provider's fields go. It is in the page's own DOM, and shows below the method. */
  container: HTMLElement;
  /** Its `setup` holds what ICM gives for the provider's script. */
  method: PaymentMethod;
  language: string;
  /** Aborts when the shopper chooses another method, or the checkout goes away. */
  signal: AbortSignal;
}

/** Runs at the press, and resolves to the method's parameters. To stop the order, it throws an error with the words for the shopper. */
export type PaymentCollector = (order: {
  total: Money;
}) => Promise<Record<string, string> | void> | Record<string, string> | void;

/** Sets a provider's script up, once the shopper has chosen its method. */
export type PaymentAdapter = (context: PaymentAdapterContext) => PaymentCollector | Promise<PaymentCollector>;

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
  /** For payment methods that need their provider's script, by the method's id or its service's. */
  paymentAdapters?: Record<string, PaymentAdapter>;
  /** Where each sign-in form's link to the registration leads, or `none` for no link. By default the form opens in place. */
  registerUrl?: string;
  /** Gives the token where the shop wants a captcha. */
  captcha?: CaptchaHook;
  /** For `oidc`: the ID token of the host's own sign-in, or `null` if nobody is signed in there. */
  idToken?: string | null | (() => string | null | Promise<string | null>);
}

declare global {
  var icmElementsConfig: IcmElementsConfig | undefined;
}
