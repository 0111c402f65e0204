import type { SettingsInput } from '@icm-elements/core';
import { basket } from '../../runtime/api/basket.js';
import { hasFeature } from '../../runtime/shops/page-shop.js';
import { session, signIn, signOut } from '../../runtime/api/session.js';
import { emit } from '../../runtime/events.js';
import { setConsent } from '../../runtime/settings/choices.js';
import { addMessages } from '../../runtime/language/translate.js';
import { chooseLocale, configure } from '../../runtime/shops/page-providers.js';
import { registerDisplayProvider } from '../../runtime/display-providers.js';

const current = document.currentScript as HTMLScriptElement | null;

/** The tag that holds the settings. An optimiser that merges scripts may leave them on another than the running one. */
export const scriptTag =
  current?.dataset.url || current?.dataset.channel
    ? current
    : (document.querySelector<HTMLScriptElement>('script[data-url][data-channel]') ?? current);

export const runningScript = current ?? scriptTag;

const settings: SettingsInput = { ...scriptTag?.dataset };
configure({ ...settings });

globalThis.icmElements = {
  /** Changes some of the script tag's settings, and keeps the rest. */
  configure: (changes: SettingsInput) => configure({ ...Object.assign(settings, changes) }),
  addMessages,
  registerDisplayProvider,
  signIn,
  signOut,
  basket,
  session,
  hasFeature,
  chooseLocale,
  setConsent,
};

// For a script that may run before this one, as under a tag manager.
queueMicrotask(() => emit(undefined, 'icm-ready', {}));
