import type { DisplayProperty, ProductContext, ProductField, ProductFields } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { productTexts } from './product.texts.js';

/** The base of elements that show one field, loaded near the viewport, and nothing where the product has none. */
export abstract class FieldElement<Field extends ProductField> extends ProductElement {
  protected abstract get field(): Field;

  /** The display property that switches the element off. */
  protected readonly displayProperty?: DisplayProperty;

  /** What stands in while loading. Nothing by default: most products have no label, rating or promotion. */
  protected readonly placeholder: unknown = nothing;

  /** Whether the shopper is told of a failure. A missing badge is not worth their attention. */
  protected readonly explainsFailure: boolean = false;

  constructor() {
    super();
    const fields = (): Field[] =>
      this.displayProperty && !this.product.context?.allows(this.displayProperty) ? [] : [this.field];
    new DetailsController(this, () => this.product.context, fields);
  }

  /** Returns `nothing` if there is nothing to show. */
  protected abstract renderField(value: NonNullable<ProductFields[Field]>, context: ProductContext): unknown;

  protected override render(): TemplateResult {
    const status = this.product.statusOf(this.field);
    const isOff = this.displayProperty && !this.product.context?.allows(this.displayProperty);
    const content = isOff ? nothing : this.#renderStatus();
    this.setStates(isOff || (status === 'ready' && content === nothing) ? 'empty' : status);
    return html`${content}<slot></slot>`;
  }

  #renderStatus(): unknown {
    const { context, language } = this.product;
    const status = this.product.statusOf(this.field);
    const request = context?.peek(this.field);
    if (status === 'loading') return this.placeholder;
    if (request?.value) return this.renderField(request.value, context!);
    // If the product as a whole is missing, its name says so already.
    const isExplained = this.explainsFailure && request?.error && request.error.code !== 'unknown-sku';
    return isExplained
      ? html`<span class="muted" part="message">${translator(productTexts, language)('sectionFailed')}</span>`
      : nothing;
  }
}
