import { type Basket, loadCode, type Shop } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { IcmEventDetails } from '../../../runtime/events.js';
import { visitorOf } from '../../../runtime/session/visitors.js';

/** The currency of a filled basket, if it is not the shop's. */
export function foreignCurrencyOf(basket: Basket | undefined, { configuration }: Shop): string | undefined {
  const own = configuration?.currency;
  return own && basket?.lines.length && basket.currency !== own ? basket.currency : undefined;
}

/** Notices a basket that ICM would not price in the host's currency, and has left in another that the shop offers. */
export class ForeignBasketController implements ReactiveController {
  readonly #getShop: () => Shop | undefined;
  readonly #onFound: (basketsCurrency: string) => void;
  #life?: AbortController;
  #hasLooked = false;

  constructor(host: ReactiveElement, getShop: () => Shop | undefined, onFound: (basketsCurrency: string) => void) {
    this.#getShop = getShop;
    this.#onFound = onFound;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#life = new AbortController());
    const listener = (event: Event): void => {
      const { basket, shop } = (event as CustomEvent<IcmEventDetails['icm-basket-change']>).detail;
      this.#judge(basket, shop.anonymous);
    };
    globalThis.document?.addEventListener('icm-basket-change', listener, { signal, capture: true });
    this.#hasLooked = false;
  }

  /** The basket may have been read before the host came. */
  hostUpdated(): void {
    const shop = this.#getShop()?.anonymous;
    if (this.#hasLooked || !shop?.configuration) return;
    this.#hasLooked = true;
    // Without a token there is no basket, and its code need not load. Where that fails to load, none is shown.
    if (visitorOf(shop).awaitingToken) return;
    loadCode(import('../../../runtime/basket/page-baskets.js')).then(
      ({ basketOf }) => this.#judge(basketOf(shop).basket, shop),
      () => {},
    );
  }

  hostDisconnected(): void {
    this.#life?.abort();
    this.#life = undefined;
  }

  #judge(basket: Basket | undefined, shop: Shop): void {
    const currency = this.#life && shop === this.#getShop()?.anonymous && foreignCurrencyOf(basket, shop);
    if (currency && shop.configuration!.currencies.includes(currency)) this.#onFound(currency);
  }
}
