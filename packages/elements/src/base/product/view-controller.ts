import type { ProductContext } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { emit } from '../../runtime/events.js';

/** Those on the page that have seen a product. */
const watchers = new Set<ViewController>();

/**
 * Fires `icm-product-view` once for each product that the host is about. Its variations count as the same, and so do
 * several elements about it.
 */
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

  hostConnected(): void {
    if (this.#viewed) watchers.add(this);
  }

  hostDisconnected(): void {
    watchers.delete(this);
  }

  hostUpdated(): void {
    const context = this.#getContext();
    const product = context?.product;
    const family = product?.masterSku ?? product?.sku;
    if (!product || family === this.#viewed || !this.#host.isConnected) return;
    const { features } = context.shop.settings;
    const isCounted = [...watchers].some(
      (other) => other.#viewed === family && String(other.#getContext()?.shop.settings.features) === String(features),
    );
    this.#viewed = family;
    watchers.add(this);
    if (!isCounted) emit(this.#host, 'icm-product-view', { sku: product.sku, product, shop: context.shop });
  }
}
