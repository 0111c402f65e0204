import { DISPLAY_PROPERTIES, type DisplayProperties, type DisplayProvider } from '@icm-elements/core';
import { displayProviders } from '../../runtime/display-providers.js';
import { diagnose } from './diagnose.js';

/** A context's `hide` and `read-only` attributes, then the page's providers. */
export function displayProvidersFor(host: Element & { hide?: string | null; readOnly?: boolean }): DisplayProvider[] {
  const { readOnly } = host;
  // On an element without that property, it may be the method that an old library gives to all.
  const hide = typeof host.hide === 'string' ? host.hide : '';
  const overrides: Partial<DisplayProperties> = readOnly ? { readOnly } : {};
  for (const word of hide.match(/[^\s,]+/g) ?? []) {
    const property = DISPLAY_PROPERTIES.find((name) => name.toLowerCase() === word.replaceAll('-', '').toLowerCase());
    if (property) overrides[property] = false;
    else diagnose(({ warnOfBadHide }) => warnOfBadHide(host, word));
  }
  return [
    ...(hide || readOnly ? [() => overrides] : []),
    ...[...displayProviders(), ...(globalThis.icmElementsConfig?.displayProviders ?? [])].map(guarded),
  ];
}

/** A fault in a shop's provider must not take the product down with it. */
const guarded =
  (provider: DisplayProvider): DisplayProvider =>
  (context) => {
    try {
      return provider(context);
    } catch (error) {
      diagnose(({ warnOfFaultyProvider }) => warnOfFaultyProvider(error));
      return undefined;
    }
  };
