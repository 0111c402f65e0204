import type { Customer, SessionStatus } from '@icm-elements/core';
import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { pageLanguage } from '../../runtime/language/translate.js';
import { report } from '../../runtime/report.js';
import { type PageSession, sessionWatchers } from '../../runtime/session/page-session.js';
import { pageSessionOf } from '../../runtime/session/page-sessions.js';
import { ShopController } from './shop-controller.js';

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
    return this.#shop.shop && !isServer ? pageSessionOf(this.#shop.shop) : undefined;
  }

  get status(): SessionStatus {
    return this.page?.status ?? (isServer ? 'loading' : 'failed');
  }

  get customer(): Customer | undefined {
    return this.page?.session.customer;
  }

  /** The BCP 47 tag to write texts in. */
  get language(): string {
    return this.#shop.shop?.language ?? pageLanguage();
  }

  hostConnected(): void {
    if (!isServer) sessionWatchers().add(this.#host);
  }

  hostDisconnected(): void {
    sessionWatchers().delete(this.#host);
  }

  hostUpdated(): void {
    if (this.#shop.error) report(this.#shop.error, this.#host);
  }
}
