import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FieldPathController } from '../../../base/product/field-path-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { logOnce } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { formatValue } from '../../../ui/format-value.js';
import { skeleton } from '../../../ui/templates.js';

/**
 * Any [field of the context](product-context.md#fields), as inline text in the shopper's format. HTML in a value is
 * shown as text.
 *
 * @tag icm-product-value
 * @slot fallback - Shown when the field has no value.
 * @csspart value - The text.
 * @cssstate loading - The field is on its way.
 * @cssstate empty - It has no value.
 * @example
 * <icm-product-value sku="A-100" field="product.manufacturer"></icm-product-value>
 */
export class IcmProductValue extends ProductElement {
  static override styles = baseStyles;

  /** A dotted path, such as `product.manufacturer`. */
  @property() field?: string;

  readonly #field = new FieldPathController(
    this,
    () => this.product.context,
    () => this.field || undefined,
  );

  protected override willUpdate(): void {
    if (!this.field)
      logOnce('warn', '<icm-product-value> has no field. Add one, such as field="product.manufacturer".');
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const { path } = this.#field;
    const isLoading = context && path?.isLoading(context);
    const text = context && !isLoading ? formatValue(path?.read(context), language) : '';
    this.setStates(isLoading ? 'loading' : !text && 'empty');
    const value = text ? keyed(text, html`<span part="value" dir="auto">${text}</span>`) : nothing;
    return html`${isLoading ? skeleton : value}<slot name="fallback" ?hidden=${isLoading || Boolean(text)}></slot><slot></slot>`;
  }
}
