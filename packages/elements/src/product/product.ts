import type { ProductContext } from '@icm-elements/core';
import { ContextProvider } from '@lit/context';
import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { IcmElement } from '../base/icm-element.js';
import { productContext } from '../contexts.js';
import { ProductController } from './product-controller.js';

/**
 * Links the product elements inside it to one product and one quantity. It shows and fetches nothing itself. It is a
 * block, or inline within a paragraph.
 *
 * @tag icm-product
 * @slot - Any content.
 * @fires icm-product-change - The SKU or the quantity changed.
 * @fires icm-error - The product's data could not be loaded.
 * @cssstate failed - The SKU is unknown, the settings are faulty, or ICM did not answer.
 * @cssstate inline - It stands within a paragraph.
 * @example
 * <icm-product sku="A-100">
 *   <h2><icm-product-name></icm-product-name></h2>
 *   <icm-product-price></icm-product-price>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmProduct extends IcmElement {
  static override styles = css`
    :host {
      display: block;
    }
    :host(:state(inline)) {
      display: inline;
    }
    :host([hidden]) {
      display: none;
    }
  `;

  /** The product. Changing it resets the quantity and all errors. */
  @property() sku?: string;

  /** The quantity to start with, in place of the product's minimum. */
  @property({ type: Number }) quantity?: number;

  readonly #product = new ProductController(this, { inherits: false });
  readonly #provider = new ContextProvider(this, { context: productContext, initialValue: {} });

  /** The live state: `sku`, `quantity`, and `product`, `price` and `stock`, which load on first use. */
  get context(): ProductContext | undefined {
    return this.#product.context;
  }

  protected override render(): TemplateResult {
    const hasFailed = this.#product.statusOf('product') === 'failed' || this.#product.statusOf('price') === 'failed';
    this.setStates(hasFailed && 'failed', Boolean(this.closest('p')) && 'inline');
    this.#provider.setValue(this.#product.scope);
    return html`<slot></slot>`;
  }
}
