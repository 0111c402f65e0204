import { type IcmError, type SettingsInput, Shop } from '@icm-elements/core';
import { startFeatures } from '../features/page-features.js';
import { shopForVisitor } from '../session/visitors.js';
import { pageAnswers } from '../server-state/page-answers.js';

// Equal settings share one shop, and so one cache, wherever they stand on the page.
const shops = new Map<string, Shop | IcmError>();

function shopFor(settings: SettingsInput): Shop | IcmError {
  const language = document.documentElement.lang;
  const key = JSON.stringify([settings, settings.locale ?? language]);
  if (!shops.has(key)) {
    try {
      const shop = new Shop(settings, { language, url: document.baseURI, answers: pageAnswers });
      shops.set(key, shop);
      startFeatures(shop);
    } catch (error) {
      shops.set(key, error as IcmError);
    }
  }
  const found = shops.get(key)!;
  return found instanceof Shop ? shopForVisitor(found) : found;
}

/** The settings that hold for a part of the page. They are read on first use, when the page's scripts have run. */
export class ShopScope {
  readonly readSettings: () => SettingsInput;
  #resolved?: Shop | IcmError;

  constructor(readSettings: () => SettingsInput) {
    this.readSettings = readSettings;
  }

  /** As the present visitor sees it. Missing if the settings are faulty. */
  get shop(): Shop | undefined {
    this.#resolved ??= shopFor(this.readSettings());
    return this.#resolved instanceof Shop ? this.#resolved : undefined;
  }

  /** What is wrong with the settings. */
  get error(): IcmError | undefined {
    return this.shop ? undefined : (this.#resolved as IcmError);
  }
}
