import { mergeSettings, parseSettings, type SettingsInput } from '@icm-elements/core';
import { type Context, type ContextEvent, ContextProvider } from '@lit/context';
import { isServer } from 'lit';
import { listen, pagePart, runtime } from '../runtime.js';
import { noteLocale } from '../settings/choices.js';
import { giveSettings } from '../settings/given-settings.js';
import { pageSettings, waitingScript } from '../settings/page-settings.js';
import { productContext, shopContext } from './contexts.js';
import { announceShopChange, onShopChange } from './shop-change.js';
import { ShopScope } from './shop-scope.js';

function createProviders(): void {
  const root = document.documentElement;
  // In place of the root itself, so that the providers' listeners end with the runtime.
  const host = {
    addEventListener: (type: string, listener: EventListener) => listen(root, type, listener),
  } as HTMLElement;
  const shops = new ContextProvider(host, { context: shopContext });
  const publish = (): void => shops.setValue(new ShopScope(pageSettings));
  new ContextProvider(host, { context: productContext });
  // A copy from before the runtime would answer too, with settings of its own.
  listen(root, 'context-request', (event: ContextEvent<Context<unknown, unknown>>) => {
    if (event.context === shopContext) event.stopImmediatePropagation();
  });
  new MutationObserver(publish).observe(root, { attributeFilter: ['lang'] });
  onShopChange(publish);
  publish();
}

/**
 * Makes the root element answer every context request that no nearer provider takes. A consumer so always has a
 * subscription, which @lit/context hands over to a provider that appears later.
 */
export function providePageContexts(): void {
  if (!isServer && !runtime().isGuest) pagePart('contexts', createProviders);
}

/**
 * Sets the page's settings from code, as the script tag's `data-*` attributes do. Elements follow at once. Where another
 * copy of the kit has set a value already, the first call leaves it, and says so.
 */
export function configure(settings: SettingsInput): void {
  // The page's shell has the first word, whichever file runs first.
  const tag = waitingScript();
  if (tag) giveSettings(tag, mergeSettings(tag.dataset, globalThis.icmElementsConfig));
  // The function stands for this copy of the kit.
  giveSettings(configure, settings);
  announceShopChange();
}

/** Sets the locale that the shopper has chosen, or with nothing goes back to the page's. `saveLanguageSelection` keeps it. */
export function chooseLocale(locale?: string): void {
  noteLocale(
    locale ? parseSettings({ ...pageSettings(), locale }, document.baseURI).locale : undefined,
    pageSettings(),
  );
  announceShopChange();
}
