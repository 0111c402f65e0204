import { attributeOf, SETTING_NAMES } from '@icm-elements/core';
import { withoutCurlyQuotes } from '../base/attribute-value.js';

/**
 * The attributes that `data-*` can set. This markup passes sanitisers, so copying any name would let `data-onclick` run
 * a script. A test keeps the list in step with the elements.
 */
export const ELEMENT_ATTRIBUTES = (
  'action allow-zero alt amount category equals feature field for heading-level hide items-only keep-master label links list long ' +
  'names not page page-size param propagate quantity read-only scope search sku sku-from skus sort summed value view viewed ' +
  'with-custom-fields with-label with-promo-code with-quantity with-saving with-schema with-security-question with-tax-note with-tiers ' +
  'without-list-price without-paging without-sorting'
).split(' ');

export const SETTING_ATTRIBUTES = SETTING_NAMES.map(attributeOf);

/** These decide where passwords go. */
export const isTrustedSetting = (name: string): boolean => /^(url|oidc-.*)$/.test(name);

/** Marks the element that stands in a placeholder. */
export const OWNED_ATTRIBUTE = 'icm-for-data';

/** `product-card` and `icm-product-card` both give the latter. */
export function tagFor(dataIcm: string): string | undefined {
  const name = /^\s*(?:icm-)?([a-z][a-z-]*)\s*$/.exec(withoutCurlyQuotes(dataIcm).toLowerCase())?.[1];
  return name && `icm-${name}`;
}

/** The real element's attributes, from the placeholder's. */
export function attributesFor(tag: string, given: Iterable<readonly [string, string]>): [string, string][] {
  const known = tag === 'icm-shop' ? SETTING_ATTRIBUTES : ELEMENT_ATTRIBUTES;
  return [...given].flatMap(([name, value]): [string, string][] =>
    name.startsWith('data-') && known.includes(name.slice(5)) ? [[name.slice(5), value]] : [],
  );
}
