import type { ProductSummary } from '@icm-elements/core';
import { css, html, nothing } from 'lit';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { productLabelTexts } from './product-label.texts.js';

const KNOWN_LABELS = new Map<string, KeyOf<typeof productLabelTexts>>([
  ['new', 'labelNew'],
  ['sale', 'labelSale'],
  ['topseller', 'labelTopseller'],
]);

/**
 * A badge with the product's label. `new`, `sale` and `topseller` are translated; others show as ICM names them.
 *
 * @tag icm-product-label
 * @csspart badge - The badge. It also has the part `new`, `sale` or `topseller`.
 * @cssprop [--icm-label-background=#1f2328] - Its background, but for a sale.
 * @cssprop [--icm-label-color=#fff] - Its text colour.
 * @cssstate empty - The product has no label.
 * @example
 * <icm-product-label sku="B-200"></icm-product-label>
 */
export class IcmProductLabel extends FieldElement<'product'> {
  static override styles = [
    baseStyles,
    css`
      /* Fixed colours, since it often lies on the product's image. */
      span {
        display: inline-block;
        padding: 0.2em 0.7em;
        border: 1px solid #fff6;
        border-radius: var(--_radius);
        background: var(--icm-label-background, #1f2328);
        color: var(--icm-label-color, #fff);
        font-size: 0.75em;
        font-weight: 600;
        line-height: 1.4;
      }
      [part~='sale'] {
        background: #b3261e;
        color: #fff;
      }
    `,
  ];

  protected readonly field = 'product';

  protected renderField({ label }: ProductSummary): unknown {
    if (!label) return nothing;
    const key = KNOWN_LABELS.get(label.toLowerCase());
    const text = key ? translator(productLabelTexts, this.product.language)(key) : label;
    return html`<span part="badge ${key ? label.toLowerCase() : ''}">${text}</span>`;
  }
}
