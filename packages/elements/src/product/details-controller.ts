import type { ProductContext } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { whenNearViewport } from '../page/near-viewport.js';

/** Loads the product's details once the element nears the viewport: unlike prices, they cost a request each. */
export class DetailsController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getContext: () => ProductContext | undefined;
  #isNear = false;
  #stopWaiting?: () => void;

  constructor(host: ReactiveElement, getContext: () => ProductContext | undefined) {
    this.#host = host;
    this.#getContext = getContext;
    host.addController(this);
  }

  hostConnected(): void {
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
    if (this.#isNear) void this.#getContext()?.load('product');
  }
}
