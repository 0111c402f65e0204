import type { ProductContext } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { emit } from '../../runtime/events.js';
import { pagePart } from '../../runtime/runtime.js';

interface View {
  family: string;
  /** Those of the shop that it was seen in. */
  features: string;
}

/** What the elements on the page have seen. */
const pageViews = (): Map<Element, View> => pagePart('product views', () => new Map<Element, View>());

/**
 * Fires `icm-product-view` once for each product that the host is about. Its variations count as the same, and so do
 * several elements about it.
 */
export class ViewController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #getContext: () => ProductContext | undefined;
  #view?: View;

  /** @param getContext Nothing while the host is not about its product. */
  constructor(host: ReactiveElement, getContext: () => ProductContext | undefined) {
    this.#host = host;
    this.#getContext = getContext;
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#view) pageViews().set(this.#host, this.#view);
  }

  hostDisconnected(): void {
    pageViews().delete(this.#host);
  }

  hostUpdated(): void {
    const context = this.#getContext();
    const product = context?.product;
    const family = product?.masterSku ?? product?.sku;
    if (!product || !family || family === this.#view?.family || !this.#host.isConnected) return;
    const features = String(context.shop.settings.features);
    const isCounted = [...pageViews().values()].some((view) => view.family === family && view.features === features);
    pageViews().set(this.#host, (this.#view = { family, features }));
    if (!isCounted) emit(this.#host, 'icm-product-view', { sku: product.sku, product, shop: context.shop });
  }
}
