import { parseSettings, type SettingsInput } from '@icm-elements/core';
import { ContextProvider } from '@lit/context';
import { isServer } from 'lit';
import { productContext, shopContext } from './contexts.js';
import { noteLocale } from '../settings/choices.js';
import { ShopScope } from './shop-scope.js';
import { pageSettings, setScriptSettings } from '../settings/page-settings.js';
import { onVisitorChange } from '../session/visitors.js';

let shopProvider: ContextProvider<typeof shopContext, HTMLElement> | undefined;

const publish = (): void => shopProvider?.setValue(new ShopScope(pageSettings));

/**
 * Makes the root element answer every context request that no nearer provider takes. A consumer so always has a
 * subscription, which @lit/context hands over to a provider that appears later.
 */
export function providePageContexts(): void {
  if (shopProvider || isServer) return;
  const root = document.documentElement;
  shopProvider = new ContextProvider(root, { context: shopContext });
  new ContextProvider(root, { context: productContext });
  new MutationObserver(publish).observe(root, { attributeFilter: ['lang'] });
  onVisitorChange(publish);
  publish();
}

/** Sets the page's settings from code, in place of the script tag's `data-*` attributes. Elements follow at once. */
export function configure(settings: SettingsInput): void {
  setScriptSettings(settings);
  publish();
}

/** Sets the locale that the shopper has chosen, or with nothing goes back to the page's. `saveLanguageSelection` keeps it. */
export function chooseLocale(locale?: string): void {
  noteLocale(
    locale ? parseSettings({ ...pageSettings(), locale }, document.baseURI).locale : undefined,
    pageSettings(),
  );
  publish();
}
