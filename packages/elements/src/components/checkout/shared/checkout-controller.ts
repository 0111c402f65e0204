import type { Shop } from '@icm-elements/core';
import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { logOnce } from '../../../runtime/report.js';
import { checkoutOf, type CheckoutPart, type CheckoutStatus, type PageCheckout } from './page-checkout.js';

/** Gives an element its shop's checkout, and updates the element when that changes. */
export class CheckoutController implements ReactiveController {
  /** Missing on the server, and if the settings are faulty. */
  shared?: PageCheckout;
  readonly #host: ReactiveElement;
  readonly #basket: BasketController;
  readonly #part?: CheckoutPart;
  #basketId?: string;
  #hadFocus = false;

  constructor(host: ReactiveElement, part?: CheckoutPart) {
    this.#host = host;
    this.#part = part;
    this.#basket = new BasketController(host);
    new SessionController(host);
    host.addController(this);
  }

  get status(): CheckoutStatus {
    return this.shared?.status ?? (isServer ? 'loading' : 'failed');
  }

  /** As the present visitor sees it. */
  get shop(): Shop | undefined {
    return this.#basket.shop;
  }

  get language(): string {
    return this.#basket.language;
  }

  hostDisconnected(): void {
    this.shared?.hosts.delete(this.#host);
  }

  hostUpdate(): void {
    if (isServer || !this.#host.isConnected) return;
    this.#hadFocus ||= Boolean(this.#host.shadowRoot!.activeElement);
    const shared = this.shop && checkoutOf(this.shop);
    if (shared === this.shared && shared?.hosts.has(this.#host)) return;
    this.hostDisconnected();
    this.shared = shared;
    shared?.hosts.set(this.#host, this.#part);
    queueMicrotask(() => shared?.update());
  }

  hostUpdated(): void {
    const { shared, status } = this;
    this.#keepFocus();
    if (status === 'off')
      logOnce('warn', 'A punchout visit has no checkout. <icm-checkout-button> returns its basket.');
    if (status !== 'ready' || !this.#host.isConnected) return;
    shared!.announceStep('begin');
    // After a sign-in, what was typed goes to the customer's basket.
    if (this.#basketId !== shared!.known!.id) void this.#part?.save(false);
    this.#basketId = shared!.known!.id;
  }

  /** What had the focus may have gone, as the sign-in does. Its successor may still be loading. */
  #keepFocus(): void {
    const root = this.#host.shadowRoot;
    const isLost = this.#hadFocus && !root!.activeElement;
    if (isLost) root!.querySelector<HTMLElement>('[tabindex="-1"]')?.focus();
    this.#hadFocus = isLost && this.status === 'loading';
  }
}
