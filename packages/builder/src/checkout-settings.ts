import { mergeSettings, type SettingsInput } from '@icm-elements/core';

export const CHECKOUT_LINKS = ['checkoutUrl', 'termsUrl', 'privacyUrl'] as const;

/** Settings of the whole site, for its script tag. They stay out of the URL, so that no link can say where shoppers pay. */
export interface CheckoutSettings extends Record<(typeof CHECKOUT_LINKS)[number], string> {
  isInline: boolean;
  allowsGuests: boolean;
}

const GUESTS = 'guestCheckout';

const featuresIn = (settings: SettingsInput): string[] => mergeSettings(settings).features?.match(/[^\s,]+/g) ?? [];

/** A web address, a path, or nothing. Any other would make the script refuse all its settings. */
export const isLink = (text: string): boolean => /^(https?:\/\/|[^:]*([/?#]|$))/i.test(text.trim());

export function checkoutSettingsIn(settings: SettingsInput): CheckoutSettings {
  const { checkout, checkoutUrl = '', termsUrl = '', privacyUrl = '' } = mergeSettings(settings);
  const allowsGuests = featuresIn(settings).includes(GUESTS);
  return { isInline: checkout?.toLowerCase() === 'inline', allowsGuests, checkoutUrl, termsUrl, privacyUrl };
}

export function withCheckoutSettings(settings: SettingsInput, chosen: CheckoutSettings): SettingsInput {
  const others = featuresIn(settings).filter((name) => name !== GUESTS);
  return {
    ...settings,
    ...Object.fromEntries(CHECKOUT_LINKS.map((name) => [name, isLink(chosen[name]) ? chosen[name] : ''])),
    checkout: chosen.isInline ? 'inline' : '',
    features: [...others, ...(chosen.allowsGuests ? [GUESTS] : [])],
  };
}
