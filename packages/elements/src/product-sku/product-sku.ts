import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../base/base.styles.js';
import { figure } from '../base/templates.js';
import { factsMessages } from '../messages/facts.js';
import { translator } from '../messages/translate.js';
import { ProductElement } from '../product/product-element.js';

/**
 * The product's SKU, as inline text. It follows the chosen variation, and needs no request.
 *
 * @tag icm-product-sku
 * @csspart label - "SKU".
 * @csspart sku - The SKU.
 * @cssstate empty - There is none to show.
 * @example
 * <icm-product-sku sku="A-100" with-label></icm-product-sku>
 */
export class IcmProductSku extends ProductElement {
  static override styles = baseStyles;

  /** Puts "SKU" before it. */
  @property({ type: Boolean, attribute: 'with-label' }) withLabel = false;

  protected override render(): TemplateResult {
    const sku = this.product.shows('sku') && this.product.context?.sku;
    const t = translator(factsMessages, this.product.language);
    const label = this.withLabel ? html`<span part="label">${t('skuLabel')}</span> ` : nothing;
    this.setStates(!sku && 'empty');
    return html`${sku ? [label, figure(sku, 'sku')] : nothing}<slot></slot>`;
  }
}
