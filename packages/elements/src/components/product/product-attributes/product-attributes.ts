import type { Product } from '@icm-elements/core';
import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { property } from '../../../base/property.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { formatValue } from '../../../ui/format-value.js';
import { skeleton } from '../../../ui/templates.js';
import { FieldElement } from '../shared/field-element.js';

/**
 * The product's attributes as a description list, with numbers, dates, amounts and units in the shopper's format.
 *
 * @tag icm-product-attributes
 * @block
 * @csspart row - One attribute.
 * @csspart name - Its name.
 * @csspart value - Its value.
 * @csspart message - Says that they could not be loaded.
 * @cssstate loading - They are on their way.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product-attributes sku="A-100"></icm-product-attributes>
 */
export class IcmProductAttributes extends FieldElement<'details'> {
  static override styles = [
    baseStyles,
    css`
      :host {
        --_skeleton: 16em;
        display: block;
      }
      dl,
      dd {
        margin: 0;
      }
      div {
        display: grid;
        grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
        gap: 1em;
        padding-block: 0.5em;
        hyphens: auto;
        hyphenate-limit-chars: 13 4 4;
        overflow-wrap: anywhere;
      }
      div + div {
        border-top: 1px solid var(--_line);
      }
    `,
  ];

  /** A comma list of the attributes to show, in that order, by the names that ICM gives them in the shop's locale. */
  @property() names?: string;

  protected readonly field = 'details';
  protected override readonly placeholder = skeleton;
  protected override readonly explainsFailure = true;

  protected renderField(product: Product): unknown {
    const { attributes } = product;
    const chosen = this.names?.split(',').flatMap((wanted) => attributes.filter(({ name }) => name === wanted.trim()));
    const rows = (this.names ? chosen! : attributes).map(
      ({ name, values }) => html`<div part="row">
        <dt class="muted" part="name">${name}</dt>
        <dd part="value"><bdi>${formatValue(values, this.product.language)}</bdi></dd>
      </div>`,
    );
    return rows.length ? keyed(product, html`<dl lang=${this.product.language}>${rows}</dl>`) : nothing;
  }
}
