import { DISPLAY_PROPERTIES, type DisplayProperties, type DisplayProvider } from '@icm-elements/core';
import { refreshPage } from './refresh.js';
import { logOnce } from './report.js';
import { diagnose } from '../base/product/diagnose.js';
import type { ProductHost } from '../base/product/product-source.js';

const registered = new Set<DisplayProvider>();

/** Adds a rule of the shop's own to every product context. Returns the function that removes it. */
export function registerDisplayProvider(provider: DisplayProvider): () => void {
  registered.add(provider);
  refreshPage();
  return () => {
    registered.delete(provider);
    refreshPage();
  };
}

/** A context's `hide` and `read-only` attributes, then the page's providers. */
export function displayProvidersFor(host: ProductHost): DisplayProvider[] {
  const { hide, readOnly } = host;
  const overrides: Partial<DisplayProperties> = readOnly ? { readOnly } : {};
  for (const word of hide?.match(/[^\s,]+/g) ?? []) {
    const property = DISPLAY_PROPERTIES.find((name) => name.toLowerCase() === word.replaceAll('-', '').toLowerCase());
    if (property) overrides[property] = false;
    else diagnose(({ warnOfBadHide }) => warnOfBadHide(host, word));
  }
  return [
    ...(hide || readOnly ? [() => overrides] : []),
    ...[...registered, ...(globalThis.icmElementsConfig?.displayProviders ?? [])].map(guarded),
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
