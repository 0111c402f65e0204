import type { IcmError, Shop } from '@icm-elements/core';
import { ContextConsumer } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { markLanguage } from '../mark-language.js';
import { shopContext } from '../../runtime/shops/contexts.js';
import { providePageContexts } from '../../runtime/shops/page-providers.js';
import type { ShopScope } from '../../runtime/shops/shop-scope.js';

/** Gives an element the shop of the nearest `<icm-shop>`, or else the page's. */
export class ShopController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #consumer: ContextConsumer<typeof shopContext, ReactiveElement>;

  constructor(host: ReactiveElement) {
    this.#host = host;
    // Added first, so that the page can answer by the time the consumer asks.
    host.addController(this);
    this.#consumer = new ContextConsumer(host, { context: shopContext, subscribe: true });
  }

  hostConnected(): void {
    providePageContexts();
  }

  hostUpdated(): void {
    markLanguage(this.#host, this.shop?.language);
  }

  get scope(): ShopScope | undefined {
    return this.#consumer.value;
  }

  get shop(): Shop | undefined {
    return this.scope?.shop;
  }

  /** What is wrong with the settings. */
  get error(): IcmError | undefined {
    return this.scope?.error;
  }
}
