// Advice for a page's author. It loads only where there is some to give.
import { attributeOf, DISPLAY_PROPERTIES, isSameLanguage, type ProductContext, type Shop } from '@icm-elements/core';
import { logOnce } from '../../runtime/report.js';

/** The shop's default takes the place of a locale or currency that it lacks, which the author should hear of. */
export function warnOfUnofferedSettings(
  host: Element,
  { settings: { locale, currency, channel }, configuration }: Shop,
): void {
  const warn = (name: string, value: string, offered: string[]): void =>
    logOnce(
      'warn',
      `${channel} does not offer the ${name} ${value}. Set ${name} to one of ${offered.join(', ')}.`,
      host,
    );
  if (locale && !isSameLanguage(locale, configuration!.locale)) warn('locale', locale, configuration!.locales);
  if (currency && currency !== configuration!.currency) warn('currency', currency, configuration!.currencies);
}

export function warnOfBadQuantity(
  host: Element,
  { sku, quantityRules: { min, max, step } }: ProductContext,
  given: number,
): void {
  const typed = host.getAttribute('quantity') ?? given;
  logOnce('warn', `quantity="${typed}" cannot be ordered of ${sku}. Use ${min} to ${max}, in steps of ${step}.`, host);
}

export function warnOfMissingSku(host: Element, isOwner: boolean): void {
  logOnce(
    'warn',
    `<${host.localName}> has no product. Give it a sku attribute${isOwner ? '' : ', or put it inside <icm-product sku="…">'}.`,
    host,
  );
}

export const warnOfMissingParent = (host: Element): void =>
  logOnce('warn', `<${host.localName} propagate> has no parent. Put it inside an <icm-product>.`, host);

export const warnOfBadHide = (host: Element, word: string): void =>
  logOnce(
    'warn',
    `hide="${word}" is no display property. Use any of ${DISPLAY_PROPERTIES.map(attributeOf).join(', ')}.`,
    host,
  );

export function warnOfUnknownTag(element: Element): void {
  // After a moment, in which the shop may define an element of its own by that name.
  const message = `There is no <${element.localName}>. Check its spelling, or add ?icm-debug to the page's URL.`;
  setTimeout(() => element.matches(':defined') || logOnce('warn', message, element), 1000);
}

export const warnOfFaultyProvider = (error: unknown): void =>
  logOnce('error', `A display provider threw ${String(error)}. It is ignored until it is mended.`);
