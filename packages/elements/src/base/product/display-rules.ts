import { DISPLAY_PROPERTIES, type DisplayProperties, type DisplayProvider } from '@icm-elements/core';
import { displayProviders } from '../../runtime/display-providers.js';
import { logOnce } from '../../runtime/report.js';
import { diagnose } from './diagnose.js';

/** A context's `hide` and `read-only` attributes, then the page's providers. */
export function displayProvidersFor(host: Element & { hide?: string | null; readOnly?: boolean }): DisplayProvider[] {
  const { hide, readOnly } = host;
  const overrides: Partial<DisplayProperties> = readOnly ? { readOnly } : {};
  for (const word of hide?.match(/[^\s,]+/g) ?? []) {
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
      logOnce('error', `A display provider threw ${String(error)}. It is ignored until it is mended.`);
      return undefined;
    }
  };
