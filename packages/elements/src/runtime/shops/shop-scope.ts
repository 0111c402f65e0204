import { cached, type IcmError, type SettingsInput, Shop } from '@icm-elements/core';
import { startFeatures } from '../features/page-features.js';
import { pagePart } from '../runtime.js';
import { pageAnswers } from '../server-state/page-answers.js';
import { currentShop, keepTokenAlive, needSession } from '../session/current-shop.js';

interface Resolved {
  shop?: Shop;
  error?: IcmError;
}

const shops = (): Map<string, Shop | IcmError> => pagePart('shops', () => new Map<string, Shop | IcmError>());

/** Equal settings share one shop, and so one cache, wherever they stand on the page and whichever copy asks. */
function sharedShop(settings: SettingsInput): Shop {
  const made = new Shop(settings, {
    language: document.documentElement.lang,
    url: document.baseURI,
    answers: pageAnswers(),
    configurations: pagePart('configurations', () => new Map()),
  });
  const shop = cached(shops(), JSON.stringify([made.settings, made.wantedLocale]), () => made) as Shop;
  if (shop !== made) return shop;
  startFeatures(shop);
  // A provider may have to take secrets out of the address bar, whatever the page shows.
  if (shop.settings.identityProvider !== 'icm') needSession(shop);
  else keepTokenAlive(shop);
  return shop;
}

function resolve(settings: SettingsInput): Resolved {
  try {
    return { shop: currentShop(sharedShop(settings)) };
  } catch (error) {
    // The same fault is the same error, so that it is reported once.
    return { error: cached(shops(), (error as IcmError).message, () => error as IcmError) as IcmError };
  }
}

/** The settings that hold for a part of the page. They are read on first use, when the page's scripts have run. */
export class ShopScope {
  readonly readSettings: () => SettingsInput;
  #resolved?: Resolved;

  constructor(readSettings: () => SettingsInput) {
    this.readSettings = readSettings;
  }

  /** As the present visitor sees it. Missing if the settings are faulty. */
  get shop(): Shop | undefined {
    return (this.#resolved ??= resolve(this.readSettings())).shop;
  }

  /** What is wrong with the settings. */
  get error(): IcmError | undefined {
    return this.shop ? undefined : this.#resolved!.error;
  }
}
