import { html, nothing, type TemplateResult } from 'lit';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { figure } from '../../../ui/templates.js';
import { productSkuTexts } from './product-sku.texts.js';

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
    const t = translator(productSkuTexts, this.product.language);
    const label = this.withLabel ? html`<span part="label">${t('skuLabel')}</span> ` : nothing;
    this.setStates(!sku && 'empty');
    return html`${sku ? [label, figure(sku, 'sku')] : nothing}<slot></slot>`;
  }
}
