import type { Shop } from '@icm-elements/core';
import type { IcmEventMap } from '../events.js';
import { refreshPage } from '../refresh.js';
import { listen, pagePart } from '../runtime.js';
import { choices } from '../settings/choices.js';
import { type SkuEntry, SkuList } from './sku-list.js';

/** Nothing until the host has said. */
const hasConsent = (): boolean | undefined => choices().consent ?? globalThis.icmElementsConfig?.consent;

const MAX_REMEMBERED = 24;

/** The products that the shopper has looked at, the latest first. Without consent, storage is neither read nor written. */
class Recently {
  readonly stored: SkuList;
  /** This page's views, which count once consent comes. */
  #waiting: SkuEntry[] = [];

  constructor({ settings }: Shop) {
    this.stored = new SkuList('recently', settings, MAX_REMEMBERED);
    listen(document, 'icm-consent-change', () => {
      this.#settle();
      refreshPage();
    });
    this.#settle();
  }

  get entries(): SkuEntry[] {
    return hasConsent() ? this.stored.entries : [];
  }

  note(entry: SkuEntry): void {
    this.#waiting = [entry, ...this.#waiting].slice(0, MAX_REMEMBERED);
    if (hasConsent()) this.#settle();
  }

  #settle(): void {
    if (hasConsent() === false) this.stored.entries = [];
    else if (hasConsent() && this.#waiting.length)
      this.stored.entries = [...this.#waiting.splice(0), ...this.stored.entries];
  }
}

export const recentlyOf = (shop: Shop): Recently =>
  pagePart(`list recently ${shop.settings.channel} ${shop.settings.recentlyRetention}`, () => new Recently(shop));

export function hear({ detail: { shop, sku, product } }: IcmEventMap['icm-product-view']): void {
  if (shop.hasFeature('recently')) recentlyOf(shop).note({ sku, family: product.masterSku ?? sku, time: Date.now() });
}

/** On every page that has the feature, so that a withdrawn consent clears the list wherever it is reported. */
export const start = (shop: Shop): void => void recentlyOf(shop);
