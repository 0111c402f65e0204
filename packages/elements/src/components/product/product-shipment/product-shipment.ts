import type { Product, ProductContext } from '@icm-elements/core';
import { html, nothing } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { productShipmentTexts } from './product-shipment.texts.js';

/**
 * When the product is ready to ship, as inline text. It shows nothing unless the product is in stock and ICM gives
 * both ends of the range.
 *
 * @tag icm-product-shipment
 * @csspart text - The text.
 * @cssstate empty - There is nothing to say.
 * @example
 * <icm-product-shipment sku="A-100"></icm-product-shipment>
 */
export class IcmProductShipment extends FieldElement<'details'> {
  static override styles = baseStyles;

  protected readonly field = 'details';
  protected override readonly displayProperty = 'shipment';

  protected renderField(
    { readyForShipmentMin: min, readyForShipmentMax: max }: Product,
    context: ProductContext,
  ): unknown {
    if (!context.shows('shipment')) return nothing;
    const t = translator(productShipmentTexts, this.product.language);
    const text = max ? t('shipsIn', { count: max, days: min! < max ? `${min}–${max}` : max }) : t('shipsToday');
    return html`<span part="text">${text}</span>`;
  }
}
