import type { Product, ProductContext, ProductSummary } from '@icm-elements/core';
import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { property } from '../../../base/property.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { richText, richTextStyles } from '../../../ui/rich-text.js';
import { skeleton } from '../../../ui/templates.js';
import { FieldElement } from '../shared/field-element.js';

/**
 * The product's short or long description. HTML in it is sanitised: formatting, tables, http(s) links and images from
 * ICM stay; scripts, styles, forms and other hosts' images go.
 *
 * @tag icm-product-description
 * @block
 * @csspart text - The description.
 * @csspart message - Says that it could not be loaded.
 * @cssstate loading - It is on its way.
 * @cssstate empty - The product has none.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-product-description sku="A-100" long></icm-product-description>
 */
export class IcmProductDescription extends FieldElement<'product' | 'details'> {
  static override styles = [
    baseStyles,
    richTextStyles,
    css`
      :host {
        --_skeleton: 24em;
        display: block;
      }
    `,
  ];

  /** Shows the long description. */
  @property({ type: Boolean }) long = false;

  protected override readonly displayProperty = 'description';
  protected override readonly placeholder = skeleton;
  protected override readonly explainsFailure = true;

  protected get field(): 'product' | 'details' {
    return this.long ? 'details' : 'product';
  }

  protected renderField(product: ProductSummary, { shop }: ProductContext): unknown {
    const text = this.long ? (product as Product).longDescription : product.shortDescription;
    if (!text) return nothing;
    return keyed(
      text,
      html`<div class="rich" part="text" lang=${shop.language} dir="auto">${richText(text, shop.settings.url)}</div>`,
    );
  }
}
