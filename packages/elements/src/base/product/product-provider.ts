import { type ProductContext, ProductGroup } from '@icm-elements/core';
import { ContextEvent, ContextProvider } from '@lit/context';
import { productContext } from '../../runtime/shops/contexts.js';
import { refreshWithPage } from '../../runtime/refresh.js';
import { diagnose } from './diagnose.js';
import { ProductController, type ProductControllerOptions } from './product-controller.js';
import type { ProductHost } from './product-source.js';

export interface ProductProviderHost extends ProductHost {
  propagate?: boolean;
}

/**
 * Opens a product context for an element's children and shadow DOM, as `<icm-product>` does. It follows the host's
 * `sku`, `quantity`, `allowZero`, `hide`, `readOnly` and `propagate` properties, and sets `sku` when the shopper
 * chooses a variation.
 */
export class ProductProvider extends ProductController {
  declare protected readonly host: ProductProviderHost;
  protected override readonly group = new ProductGroup();
  readonly #provider: ContextProvider<typeof productContext, ProductProviderHost>;
  #reported?: ProductContext;
  #withdraw?: () => void;

  constructor(host: ProductProviderHost, options: ProductControllerOptions = {}) {
    super(host, { inherits: false, ...options });
    this.#provider = new ContextProvider(host, { context: productContext, initialValue: { group: this.group } });
    refreshWithPage(host);
  }

  override hostUpdate(): void {
    super.hostUpdate();
    this.#provider.setValue(this.scope ?? {});
    this.#reportToParent(this.host.propagate && this.isOwner && this.host.isConnected ? this.context : undefined);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#reportToParent(undefined);
  }

  #reportToParent(context: ProductContext | undefined): void {
    if (context === this.#reported) return;
    this.#withdraw?.();
    this.#withdraw = undefined;
    this.#reported = context;
    if (!context) return;
    // Asked once, without subscribing: a parent's group never changes, and subscribers here would be quadratic.
    this.host.dispatchEvent(
      new ContextEvent(productContext, this.host, (scope) => (this.#withdraw = scope?.group?.add(context))),
    );
    if (!this.#withdraw) this.#awaitParent();
  }

  #awaitParent(): void {
    const tag = this.host.closest(':not(:defined)')?.localName;
    if (!tag) return diagnose(({ warnOfMissingParent }) => warnOfMissingParent(this.host));
    void customElements.whenDefined(tag).then(() => {
      this.#reportToParent(undefined);
      this.host.requestUpdate();
    });
  }
}
