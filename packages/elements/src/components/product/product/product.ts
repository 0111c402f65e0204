import { css, html, type TemplateResult } from 'lit';
import { ContextElement } from '../../../base/product/context-element.js';
import { property } from '../../../base/property.js';
import { withCode } from '../../../runtime/code.js';

const importViews = (): Promise<typeof import('../../../base/product/view-controller.js')> =>
  import('../../../base/product/view-controller.js');

/**
 * Links the product elements inside it to one product and one quantity. It shows and fetches nothing itself. It is a
 * block, or inline within a paragraph. Without a `sku` it gathers the nested products that have `propagate`.
 *
 * @tag icm-product
 * @block
 * @slot - Any content.
 * @fires icm-product-change - The SKU or the quantity changed.
 * @fires icm-product-view - With `viewed`: its product has loaded.
 * @fires icm-error - The product's data could not be loaded.
 * @cssstate failed - The SKU is unknown, the settings are faulty, or ICM did not answer.
 * @cssstate inline - It stands within a paragraph.
 * @example
 * <icm-product sku="A-100">
 *   <h2><icm-product-name></icm-product-name></h2>
 *   <icm-product-price></icm-product-price>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmProduct extends ContextElement {
  static override styles = css`
    :host {
      display: block;
    }
    :host(:state(inline)) {
      display: inline;
    }
    :host([hidden]), ::slotted(p:empty) {
      display: none;
    }
  `;

  /** @internal */
  static isContainer = true;

  /** Says that the page is about this product, so that it counts as viewed. */
  @property({ type: Boolean }) viewed = false;

  #countsViews = false;

  constructor() {
    super(false);
  }

  protected override updated(): void {
    if (!this.viewed || this.#countsViews) return;
    this.#countsViews = true;
    withCode(importViews, ({ ViewController }) =>
      new ViewController(this, () => (this.viewed ? this.context : undefined)).hostUpdated(),
    );
  }

  protected override render(): TemplateResult {
    const { context, scope } = this.product;
    const hasFailed = context?.errors.length
      ? (context.peek('product')?.error ?? context.peek('price')?.error)
      : scope?.error;
    this.setStates(hasFailed && 'failed', Boolean(this.closest?.('p')) && 'inline');
    return html`<slot></slot>`;
  }
}
