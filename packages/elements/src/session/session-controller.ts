import type { Customer, SessionStatus } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { pageLanguage } from '../messages/translate.js';
import { report } from '../page/report.js';
import { ShopController } from '../shop/shop-controller.js';
import { type PageSession, pageSessionOf, sessionWatchers } from './page-sessions.js';

/** Tells an element who is signed in to its shop, and updates it when that changes. */
export class SessionController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  /** Missing if the settings are faulty. */
  get page(): PageSession | undefined {
    return this.#shop.shop && pageSessionOf(this.#shop.shop);
  }

  get status(): SessionStatus {
    return this.page?.status ?? 'failed';
  }

  get customer(): Customer | undefined {
    return this.page?.session.customer;
  }

  /** The BCP 47 tag to write texts in. */
  get language(): string {
    return this.#shop.shop?.language ?? pageLanguage();
  }

  hostConnected(): void {
    sessionWatchers.add(this.#host);
  }

  hostDisconnected(): void {
    sessionWatchers.delete(this.#host);
  }

  hostUpdated(): void {
    if (this.#shop.error) report(this.#shop.error, this.#host);
  }
}
