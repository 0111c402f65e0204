import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import type { BasketController } from '../../../base/controllers/basket-controller.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { needCode } from '../../../runtime/code.js';
import { pageLanguage } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { visitorOf } from '../../../runtime/session/visitors.js';

const importBasket = (): Promise<typeof import('../../../base/controllers/basket-controller.js')> =>
  import('../../../base/controllers/basket-controller.js');

/** A visitor without a token has no basket, so the basket's code loads only once there is one. */
export class CountController implements ReactiveController {
  /** Missing until then. */
  basket?: BasketController;
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;
  #status: 'loading' | 'empty' | 'failed' = 'loading';
  #waiting?: Set<() => void>;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  get status(): BasketController['status'] {
    return this.basket?.countStatus ?? this.#status;
  }

  get count(): number {
    return this.basket?.count ?? 0;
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
    if (isServer || this.basket || !this.#host.isConnected) return;
    const { shop, error } = this.#shop;
    if (error) report(error, this.#host);
    const visitor = shop && visitorOf(shop);
    this.hostDisconnected();
    this.#waiting = visitor?.awaitingToken?.add(this.#update);
    this.#status = !visitor ? 'failed' : this.#waiting ? 'empty' : 'loading';
    if (this.#status !== 'loading') return;
    const { module, error: failure } = needCode(importBasket, this.#update, "the basket's");
    if (module) this.basket = new module.BasketController(this.#host);
    else if (failure) this.#status = 'failed';
  }
}
