import type { Product, ProductContext } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { ContextElement } from '../../../base/product/context-element.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ViewController } from '../../../base/product/view-controller.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { needCode } from '../../../runtime/code.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { productTexts } from '../shared/product.texts.js';
import { loadRating, rating } from '../shared/toggled-rating.js';
import { styles } from './product-detail.styles.js';
import { productDetailTexts } from './product-detail.texts.js';

const importWarranty = (): Promise<unknown> => import('../product-warranty/define.js');
const loadWarranty = (): Promise<void> | undefined => needCode(importWarranty).attempt;

/**
 * A whole product page for any type of product: gallery, name, price, variations or parts, warranties, quantity and button, then
 * description, attributes and downloads. It has two columns where they fit. Without a `sku` it shows the surrounding
 * product.
 *
 * @tag icm-product-detail
 * @block
 * @prefetch price stock product
 * @slot options - Before the add button, such as an `<icm-custom-fields>`.
 * @slot actions - After the add button, such as a size guide.
 * @slot fallback - Replaces the message shown when the product cannot be loaded.
 * @fires icm-product-change - The SKU or the quantity changed.
 * @fires icm-product-view - Its product has loaded.
 * @csspart gallery - The gallery element.
 * @csspart name - The heading.
 * @csspart price - The price element.
 * @csspart warranty - The choice of a warranty, for a product that has any.
 * @csspart button - The add button.
 * @csspart title - A section's heading.
 * @csspart notice - The box for the failed state.
 * @cssprop --icm-heading-font - The name's font family.
 * @cssprop [--icm-heading-weight=700] - Its weight.
 * @cssstate loading - The product is on its way.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-product-detail sku-from="?sku" sku="MUG" heading-level="1"></icm-product-detail>
 */
export class IcmProductDetail extends ContextElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    prepare: (shop, { shadowRoot }) =>
      Promise.all([loadRating(shop), shadowRoot?.querySelector('icm-product-warranty') && loadWarranty()]),
  };

  /** The name's heading level. Sections are one below. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 2;

  /** Adds an `<icm-product-schema>`. */
  @property({ type: Boolean, attribute: 'with-schema' }) withSchema = false;

  constructor() {
    super(true);
    new ViewController(this, () => (this.context?.peek('details')?.value ? this.context : undefined));
    new DetailsController(
      this,
      () => this.product.context,
      () => ['details'],
    );
  }

  protected override render(): TemplateResult {
    const { context } = this.product;
    const status = this.product.statusOf('details');
    this.setStates(status);
    if (status !== 'failed' && !context?.sku) return html`<slot></slot>`;
    // A variation that does not load must leave the shopper a way back to the others.
    const isShown = context && (status !== 'failed' || context.peek('variations')?.value);
    return html`${isShown ? this.#renderProduct(context) : this.#renderProblem()}<slot></slot>`;
  }

  #renderProduct(context: ProductContext): TemplateResult {
    const product = context.peek('details')?.value;
    const isRelated = /master|variation/.test(product?.type ?? '') && context.allows('variations');
    // They load beside the code of the element that shows them.
    const hasFamily = isRelated ? context.load('variations') : context.peek('variations')?.value;
    const name = html`<div class="name" part="name" role="heading" aria-level=${this.headingLevel}><icm-product-name></icm-product-name></div>`;
    return html`
      <div class="top">
        <div class="media"><icm-product-gallery part="gallery"></icm-product-gallery><icm-product-label></icm-product-label></div>
        <div class="buy">
          <div>
            ${context.allows('name') ? name : nothing}
            <div class="line meta">
              ${rating(context.shop)}
              <icm-product-sku class="muted" with-label></icm-product-sku>
            </div>
          </div>
          <icm-product-price part="price" with-saving with-tiers with-tax-note></icm-product-price>
          <icm-product-description></icm-product-description>
          <icm-product-promotions></icm-product-promotions>
          ${hasFamily ? html`<icm-product-variations></icm-product-variations>` : nothing}
          ${product?.hasWarranties && loadWarranty() ? html`<icm-product-warranty part="warranty"></icm-product-warranty>` : nothing}
          <slot name="options"></slot>
          ${context.shows('retailSetParts') ? this.#renderSection('setTitle', html`<icm-product-parts></icm-product-parts>`) : nothing}
          <div>
            <div class="line actions"><icm-quantity></icm-quantity><icm-add-to-cart exportparts="button"></icm-add-to-cart>${context.peek('price')?.error?.transient ? retryButton(this.product.language) : nothing}</div>
            <div class="line meta">
              <icm-product-availability></icm-product-availability>
              <icm-product-shipment class="muted"></icm-product-shipment>
            </div>
            <slot name="actions"></slot>
          </div>
          ${context.shows('bundleParts') ? this.#renderSection('bundleTitle', html`<icm-product-parts></icm-product-parts>`) : nothing}
        </div>
      </div>
      ${product ? this.#renderMore(product, context) : nothing}
      ${this.withSchema ? html`<icm-product-schema></icm-product-schema>` : nothing}
    `;
  }

  #renderMore({ longDescription, attributes, attachments }: Product, context: ProductContext): unknown {
    const texts = [
      longDescription &&
        context.shows('description') &&
        this.#renderSection('descriptionTitle', html`<icm-product-description long></icm-product-description>`),
      attachments.length &&
        this.#renderSection('attachmentsTitle', html`<icm-product-attachments></icm-product-attachments>`),
    ].filter(Boolean);
    const columns = [
      texts.length && html`<div class="stack">${texts}</div>`,
      attributes.length &&
        this.#renderSection('attributesTitle', html`<icm-product-attributes></icm-product-attributes>`),
    ].filter(Boolean);
    return columns.length ? html`<div class="more">${columns}</div>` : nothing;
  }

  #renderSection(title: KeyOf<typeof productDetailTexts>, content: TemplateResult): TemplateResult {
    const text = translator(productDetailTexts, this.product.language)(title);
    return html`<div><div class="title" part="title" role="heading" aria-level=${Number(this.headingLevel) + 1}>${text}</div>${content}</div>`;
  }

  #renderProblem(): TemplateResult {
    const t = translator(productTexts, this.product.language);
    const error = this.product.context?.peek('details')?.error;
    return notice({
      symbol: WARNING,
      title: t(error?.transient ? 'productFailed' : 'productUnavailable'),
      headingLevel: this.headingLevel,
      hint: reloadAdvice(error, this.product.language),
      slot: 'fallback',
      more: error?.transient ? retryButton(this.product.language) : nothing,
    });
  }
}
