import { mergeSettings, type SettingsInput } from '@icm-elements/core';
import { basket } from '../../runtime/api/basket.js';
import { session, signIn, signOut } from '../../runtime/api/session.js';
import { watchProduct } from '../../runtime/api/watch-product.js';
import { registerDisplayProvider } from '../../runtime/display-providers.js';
import { emit } from '../../runtime/events.js';
import { addMessages } from '../../runtime/language/translate.js';
import { RUNTIME_KEY } from '../../runtime/runtime.js';
import { setConsent } from '../../runtime/settings/choices.js';
import { giveSettings } from '../../runtime/settings/given-settings.js';
import { chooseLocale, configure } from '../../runtime/shops/page-providers.js';
import { extraConfiguration, hasFeature } from '../../runtime/shops/page-shop.js';
import { announceShopChange } from '../../runtime/shops/shop-change.js';
import { scriptTag } from './script-element.js';

/** A second script file does not run. See `tools/build/classic-chunks.ts` for how it hands in its tag. */
function addScript(tag: HTMLScriptElement | null): void {
  if (tag) giveSettings(tag, { ...tag.dataset });
  announceShopChange();
}

function start(): void {
  const settings: SettingsInput = { ...scriptTag?.dataset };
  const change = (changes?: SettingsInput): void =>
    configure(mergeSettings(Object.assign(settings, changes), globalThis.icmElementsConfig));
  Object.assign(globalThis, { icmElementsLoaded: { [RUNTIME_KEY]: addScript } });
  change();
  globalThis.icmElements = {
    /** Changes some of the script tag's settings, and keeps the rest. */
    configure: change,
    addMessages,
    registerDisplayProvider,
    signIn,
    signOut,
    basket,
    session,
    hasFeature,
    extraConfiguration,
    chooseLocale,
    setConsent,
    watchProduct,
  };
  // For a script that may run before this one, as under a tag manager.
  queueMicrotask(() => emit(undefined, 'icm-ready', {}));
}

if (globalThis.document) start();
