import type { ProductContext } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { emit } from '../events.js';

/** Fires `icm-product-view` once for each product that the host is about. Its variations count as the same. */
export class ViewController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getContext: () => ProductContext | undefined;
  #viewed?: string;

  /** @param getContext Nothing while the host is not about its product. */
  constructor(host: ReactiveElement, getContext: () => ProductContext | undefined) {
    this.#host = host;
    this.#getContext = getContext;
    host.addController(this);
  }

  hostUpdated(): void {
    const context = this.#getContext();
    const product = context?.product;
    const family = product?.masterSku ?? product?.sku;
    if (!product || family === this.#viewed) return;
    this.#viewed = family;
    emit(this.#host, 'icm-product-view', { sku: product.sku, product, shop: context.shop });
  }
}
