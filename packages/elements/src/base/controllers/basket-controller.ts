import type { Basket, BasketStore, LoadStatus, Shop } from '@icm-elements/core';
import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { pageLanguage } from '../../runtime/language/translate.js';
import { basketOf, watchBasket } from '../../runtime/basket/page-baskets.js';
import { report } from '../../runtime/report.js';
import { ShopController } from './shop-controller.js';

/** Gives an element its shop's basket, and updates the element when that changes. */
export class BasketController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;
  #store?: BasketStore;
  #stopWatching?: () => void;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  /** Missing if the settings are faulty. */
  get store(): BasketStore | undefined {
    return this.#store;
  }

  /** As the present visitor sees it, for the lines' products. */
  get shop(): Shop | undefined {
    return this.#shop.shop;
  }

  get basket(): Basket | undefined {
    return this.#store?.basket;
  }

  get status(): LoadStatus | 'empty' {
    // Server-rendered HTML is shared, so it never knows a basket.
    if (isServer) return 'loading';
    const status = this.#store?.status ?? 'failed';
    return status === 'ready' && !this.basket?.lines.length ? 'empty' : status;
  }

  /** For a badge. It may be known before the basket is. */
  get count(): number | undefined {
    return this.#store?.countAhead ?? this.basket?.count;
  }

  /** As `status`, for the count. */
  get countStatus(): LoadStatus | 'empty' {
    return this.#store?.countAhead === undefined ? this.status : this.count ? 'ready' : 'empty';
  }

  /** The BCP 47 tag to write texts and numbers in. */
  get language(): string {
    return this.shop?.language ?? pageLanguage();
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  hostUpdate(): void {
    if (!this.#host.isConnected || isServer) return;
    const { shop, error } = this.#shop;
    if (error) report(error, this.#host);
    if (!this.#stopWatching || shop?.anonymous !== this.#store?.shop) this.#watch(shop);
  }

  #watch(shop: Shop | undefined): void {
    const update = (): void => this.#host.requestUpdate();
    this.#stopWatching?.();
    this.#stopWatching = shop && watchBasket(shop, update);
    this.#store = shop && basketOf(shop);
    // Even an empty basket is labelled in the shop's language and currency.
    if (shop && !shop.configuration) {
      const configuration = shop.configure();
      configuration.then(update, () => {
        report(configuration.error!, this.#host);
        update();
      });
    }
  }
}
