import { attributeOf, SETTING_NAMES, withoutCurlyQuotes } from '@icm-elements/core';
import { ELEMENT_ATTRIBUTES } from '../generated/names.js';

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

/**
 * The real element's attributes, from the placeholder's. This markup passes sanitisers, so copying any name would let
 * `data-onclick` run a script.
 */
export function attributesFor(tag: string, given: Iterable<readonly [string, string]>): [string, string][] {
  const known = tag === 'icm-shop' ? SETTING_ATTRIBUTES : ELEMENT_ATTRIBUTES;
  return [...given].flatMap(([name, value]): [string, string][] =>
    name.startsWith('data-') && known.includes(name.slice(5)) ? [[name.slice(5), value]] : [],
  );
}
