import { type ProductContext, productUrl } from '@icm-elements/core';
import { ContextProvider } from '@lit/context';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../base/base.styles.js';
import { controlStyles } from '../base/control.styles.js';
import { productContext } from '../contexts.js';
import { productMessages } from '../messages/product.js';
import { translator } from '../messages/translate.js';
import { retryFailed } from '../page/recovery.js';
import { ProductElement } from '../product/product-element.js';
import { styles } from './product-card.styles.js';

/**
 * A ready-made tile: image and name, linked to the product page, then price, availability and the add button.
 * It is at most 20em wide unless you set `max-width`, and fills the height of a grid row.
 *
 * @tag icm-product-card
 * @slot fallback - Replaces the message shown when the product cannot be loaded.
 * @fires icm-product-change - The SKU or the quantity changed.
 * @csspart card - The box.
 * @csspart link - The link round image and name.
 * @csspart image - The image element.
 * @csspart name - The name.
 * @csspart price - The price element.
 * @csspart availability - The availability element.
 * @csspart quantity - The quantity element.
 * @csspart button - The add button.
 * @csspart message - Why the product is not shown.
 * @csspart retry - The "Try again" button.
 * @cssprop --icm-card-background - The box's background.
 * @cssstate loading - The product is on its way.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-product-card sku="C-300" with-quantity></icm-product-card>
 */
export class IcmProductCard extends ProductElement {
  static override styles = [baseStyles, controlStyles, styles];

  /** Adds a quantity field. */
  @property({ type: Boolean, attribute: 'with-quantity' }) withQuantity = false;

  readonly #provider = new ContextProvider(this, { context: productContext, initialValue: {} });

  protected override render(): TemplateResult {
    const { scope, context } = this.product;
    const status = this.product.statusOf('product');
    this.setStates(status);
    this.#provider.setValue(scope ?? {});
    const content = context && status !== 'failed' ? this.#renderProduct(context) : this.#renderProblem();
    return html`<div class="card" part="card">${content}</div><slot></slot>`;
  }

  #renderProduct(context: ProductContext): TemplateResult {
    const hasQuantity = this.withQuantity && context.orderability !== 'needs-choice';
    const actions = html`
      ${hasQuantity ? html`<icm-quantity part="quantity"></icm-quantity>` : nothing}
      <icm-add-to-cart exportparts="button"></icm-add-to-cart>
    `;
    return html`
      <a part="link" href=${productUrl(context.shop, context.sku)}>
        <icm-product-image part="image" alt=""></icm-product-image>
        <icm-product-name class="name" part="name"></icm-product-name>
      </a>
      <div class="facts">
        <icm-product-price part="price"></icm-product-price>
        <icm-product-availability part="availability"></icm-product-availability>
      </div>
      <div class="actions">${context.peek('price')?.error?.transient ? this.#renderRetry() : actions}</div>
    `;
  }

  #renderProblem(): TemplateResult {
    const t = translator(productMessages, this.product.language);
    const mayPass = this.product.context?.peek('product')?.error?.transient;
    return html`
      <icm-product-image part="image" alt=""></icm-product-image>
      <div class="problem muted" part="message">
        <slot name="fallback">${t(mayPass ? 'productFailed' : 'productUnavailable')}</slot>
      </div>
      <div class="actions">${mayPass ? this.#renderRetry() : nothing}</div>
    `;
  }

  #renderRetry(): TemplateResult {
    const t = translator(productMessages, this.product.language);
    return html`<button type="button" class="button outline" part="retry" @click=${this.#retry}><span>${t('tryAgain')}</span></button>`;
  }

  async #retry(): Promise<void> {
    retryFailed();
    // The button goes away, so the focus needs a new home.
    await this.updateComplete;
    this.renderRoot.querySelector('a')?.focus({ preventScroll: true });
  }
}
