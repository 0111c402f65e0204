import type { IcmError, Shop } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { pageLanguage } from '../../runtime/language/translate.js';
import { logOnce, report } from '../../runtime/report.js';
import { ShopController } from './shop-controller.js';

/** Gives an element its shop if a feature toggle is on there, and tells the author if it is off. */
export class FeatureController {
  readonly #host: ReactiveElement;
  readonly #feature?: string;
  readonly #shop: ShopController;
  #configured?: Shop;

  /** @param feature Without one, the element is always on. */
  constructor(host: ReactiveElement, feature?: string) {
    this.#host = host;
    this.#feature = feature;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  /** Missing while the toggle is off, or the settings are faulty. */
  get shop(): Shop | undefined {
    return !this.#feature || this.#shop.shop?.hasFeature(this.#feature) ? this.#shop.shop : undefined;
  }

  /** The BCP 47 tag to write texts and numbers in. */
  get language(): string {
    return this.#shop.shop?.language ?? pageLanguage();
  }

  hostUpdated(): void {
    const { shop, error } = this.#shop;
    if (error) report(error, this.#host);
    else if (shop?.features && !this.shop) {
      logOnce(
        'warn',
        `<${this.#host.localName}> shows nothing, since its feature is off. Add ${this.#feature} to the features setting.`,
      );
    } else if (shop && !shop.configuration && shop !== this.#configured) {
      // The shop's language may not be the page's.
      shop.configure().then(
        () => this.#host.requestUpdate(),
        (failure: IcmError) => report(failure, this.#host),
      );
      this.#configured = shop;
    }
  }
}
