import type { ProductContext, ProductField } from '@icm-elements/core';
import { isServer, type ReactiveController, type ReactiveElement } from 'lit';
import { whenNearViewport } from '../near-viewport.js';

/** Loads a field once the element nears the viewport: unlike prices, it costs a request for each product. */
export class DetailsController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getContext: () => ProductContext | undefined;
  readonly #getFields: () => ProductField[];
  #isNear = false;
  #stopWaiting?: () => void;

  constructor(
    host: ReactiveElement,
    getContext: () => ProductContext | undefined,
    getFields = (): ProductField[] => ['product'],
  ) {
    this.#host = host;
    this.#getContext = getContext;
    this.#getFields = getFields;
    host.addController(this);
  }

  hostConnected(): void {
    if (isServer) return;
    this.#stopWaiting = whenNearViewport(this.#host, () => {
      this.#isNear = true;
      this.#load();
    });
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
    this.#isNear = false;
  }

  hostUpdate(): void {
    this.#load();
  }

  #load(): void {
    const context = this.#getContext();
    for (const field of this.#getFields()) {
      if (this.#isNear || context?.shop.hasAnswer(`${field} ${context.sku}`)) void context?.load(field);
    }
  }
}
