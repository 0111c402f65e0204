import type { IcmError, Shop } from '@icm-elements/core';
import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import type { BasketController } from '../../../base/controllers/basket-controller.js';
import { pageLanguage } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { visitorOf } from '../../../runtime/session/visitors.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';

/** A visitor without a token has no basket, so the basket's code loads only once there is one. */
export class CountController implements ReactiveController {
  /** Missing until then. */
  basket?: BasketController;
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;
  readonly #needsLanguage: boolean;
  #status: 'loading' | 'empty' | 'failed' = 'loading';
  #configured?: Shop;
  #loading?: Promise<unknown>;
  #waiting?: Set<() => void>;

  /** @param needsLanguage Whether the host has texts, for which even an empty basket must ask for the shop's languages. */
  constructor(host: ReactiveElement, { needsLanguage = false } = {}) {
    this.#host = host;
    this.#needsLanguage = needsLanguage;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  get status(): BasketController['status'] {
    return this.basket?.status ?? this.#status;
  }

  get language(): string {
    return this.#shop.shop?.language ?? pageLanguage();
  }

  readonly #update = (): void => this.#host.requestUpdate();

  hostConnected(): void {
    this.#update();
  }

  hostDisconnected(): void {
    this.#waiting?.delete(this.#update);
  }

  hostUpdate(): void {
    if (isServer || this.#loading || !this.#host.isConnected) return;
    const { shop, error } = this.#shop;
    if (error) report(error, this.#host);
    if (this.#needsLanguage && shop && shop !== this.#configured) {
      this.#configured = shop;
      shop.configure().then(this.#update, (cause: IcmError) => report(cause, this.#host));
    }
    const visitor = shop && visitorOf(shop);
    this.hostDisconnected();
    this.#waiting = visitor?.awaitingToken?.add(this.#update);
    this.#status = !visitor ? 'failed' : this.#waiting ? 'empty' : 'loading';
    if (this.#status !== 'loading') return;
    this.#loading = import('../../../base/controllers/basket-controller.js')
      .then(
        ({ BasketController }) => (this.basket = new BasketController(this.#host)),
        () => (this.#status = 'failed'),
      )
      .then(this.#update);
  }
}
