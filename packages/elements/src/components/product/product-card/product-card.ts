import { type ProductContext, productUrl } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { ContextElement } from '../../../base/product/context-element.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { translator } from '../../../runtime/language/translate.js';
import { retryFailed } from '../../../runtime/recovery.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { retryButton } from '../../../ui/retry-button.js';
import { addToCartTexts } from '../../basket/add-to-cart/add-to-cart.texts.js';
import { productTexts } from '../shared/product.texts.js';
import { loadRating, rating } from '../shared/toggled-rating.js';
import { styles } from './product-card.styles.js';

/**
 * A ready-made tile: image and name, linked to the product page, then price, availability and the add button.
 * For a master it offers the variations too. Without a `sku` it shows the surrounding product.
 * It is at most 20em wide unless you set `max-width`, and fills the height of a grid row.
 *
 * @tag icm-product-card
 * @block
 * @prefetch price stock product
 * @slot fallback - Replaces the message shown when the product cannot be loaded.
 * @fires icm-product-change - The SKU or the quantity changed.
 * @csspart card - The box.
 * @csspart link - The link round image and name.
 * @csspart image - The image element.
 * @csspart name - The name.
 * @csspart price - The price element.
 * @csspart availability - The availability element.
 * @csspart rating - The rating element, with the feature `rating`.
 * @csspart label - The label element.
 * @csspart variations - The variations element.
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
export class IcmProductCard extends ContextElement {
  static override styles = [baseStyles, controlStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = { prepare: loadRating };

  /** Adds a quantity field. With `propagate`, the card has one in place of its button. */
  @property({ type: Boolean, attribute: 'with-quantity' }) withQuantity = false;

  /** A master shows its variations only after a press on "Choose options", as in a list, and so is no taller than its row. */
  @property({ type: Boolean }) compact = false;

  /** The master whose variations the card offers. */
  #offeredMaster?: string;

  constructor() {
    super(true);
    // Its parts would load the product too, but only after the card had rendered once without it.
    new DetailsController(this, () => this.product.context);
  }

  protected override render(): TemplateResult {
    const { context } = this.product;
    const status = this.product.statusOf('product');
    this.setStates(status);
    // A variation that does not load must leave the shopper a way back to the others.
    const isShown = context?.sku && (status !== 'failed' || this.#offersChoice(context));
    const content = isShown ? this.#renderProduct(context) : this.#renderProblem();
    return html`<div class="card" part="card">${content}</div><slot></slot>`;
  }

  #offersChoice(context: ProductContext): boolean {
    const product = context.peek('product')?.value;
    // In a list, variations would cost a request for each tile, so they wait for a click.
    if (product?.type === 'master' && product.isComplete && !this.compact) this.#offeredMaster = product.sku;
    const masterSku = context.peek('variations')?.value?.masterSku ?? product?.masterSku ?? context.sku;
    return masterSku === this.#offeredMaster;
  }

  #renderProduct(context: ProductContext): TemplateResult {
    const offersChoice = this.#offersChoice(context);
    // Beside the code of the element that shows them.
    if (offersChoice && context.allows('variations')) void context.load('variations');
    return html`
      <a part="link" href=${productUrl(context.shop, context.sku)} aria-label=${context.allows('name') ? nothing : (context.peek('product')?.value?.name ?? context.sku)}>
        <icm-product-image part="image" alt=""></icm-product-image>
        <icm-product-name class="name" part="name"></icm-product-name>
      </a>
      <icm-product-label part="label"></icm-product-label>
      ${rating(context.shop, true)}
      <div class="facts">
        <icm-product-price part="price"></icm-product-price>
        <icm-product-availability part="availability"></icm-product-availability>
      </div>
      ${offersChoice ? html`<icm-product-variations part="variations" keep-master></icm-product-variations>` : nothing}
      <div class="actions">${this.#renderActions(context, offersChoice)}</div>
    `;
  }

  #renderActions(context: ProductContext, offersChoice: boolean): TemplateResult {
    if (context.load('price').error?.transient) return this.#renderRetry();
    const product = context.peek('product')?.value;
    if (product?.type === 'master' && !offersChoice && context.allows('addToBasket')) {
      const label = translator(addToCartTexts, this.product.language)('chooseOptions');
      return button(label, {
        look: 'outline',
        part: 'button',
        name: `${label}: ${product.name}`,
        onPress: () => this.#offerChoice(),
      });
    }
    return html`
      ${this.withQuantity || this.propagate ? html`<icm-quantity part="quantity"></icm-quantity>` : nothing}
      ${this.propagate ? nothing : html`<icm-add-to-cart exportparts="button"></icm-add-to-cart>`}
    `;
  }

  async #offerChoice(): Promise<void> {
    const card = this.renderRoot.querySelector<HTMLElement>('.card')!;
    card.style.setProperty('--_height', `${card.offsetHeight}px`);
    this.#offeredMaster = this.product.context!.sku;
    this.requestUpdate();
    await customElements.whenDefined('icm-product-variations');
    await focusAfterUpdate(this, 'icm-product-variations');
  }

  #renderProblem(): TemplateResult {
    const t = translator(productTexts, this.product.language);
    const hasFailed = this.product.statusOf('product') === 'failed';
    const error = this.product.context?.peek('product')?.error;
    const mayPass = error?.transient;
    return html`
      <icm-product-image part="image" alt=""></icm-product-image>
      <div class="problem muted" part="message">
        <slot name="fallback">${hasFailed ? (reloadAdvice(error, this.product.language) ?? t(mayPass ? 'productFailed' : 'productUnavailable')) : nothing}</slot>
      </div>
      <div class="actions">${mayPass ? this.#renderRetry() : nothing} ${this.propagate && this.allowZero ? html`<icm-quantity></icm-quantity>` : nothing}</div>
    `;
  }

  #renderRetry(): TemplateResult {
    return retryButton(this.product.language, { part: 'retry', onPress: () => this.#retry() });
  }

  async #retry(): Promise<void> {
    retryFailed();
    await focusAfterUpdate(this, 'a', { preventScroll: true });
  }
}
