import type { Product, ProductContext } from '@icm-elements/core';
import { html, nothing } from 'lit';
import { baseStyles } from '../base/base.styles.js';
import { factsMessages } from '../messages/facts.js';
import { translator } from '../messages/translate.js';
import { FieldElement } from '../product/field-element.js';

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
    const t = translator(factsMessages, this.product.language);
    const text = max ? t('shipsIn', { count: max, days: min! < max ? `${min}–${max}` : max }) : t('shipsToday');
    return html`<span part="text">${text}</span>`;
  }
}
