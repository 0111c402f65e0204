import { css, html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { productTexts } from '../shared/product.texts.js';

/**
 * The product's name, as inline text. Put it in the heading or link of your choice.
 *
 * @tag icm-product-name
 * @prefetch product
 * @slot fallback - Replaces the message shown when the name cannot be loaded.
 * @csspart name - The name.
 * @csspart skeleton - The placeholder while loading.
 * @cssstate loading - The name is on its way.
 * @cssstate failed - The name could not be loaded.
 * @example
 * <h2><icm-product-name sku="A-100"></icm-product-name></h2>
 */
export class IcmProductName extends ProductElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        --_skeleton: 8em;
      }
    `,
  ];

  constructor() {
    super();
    new DetailsController(this, () => this.product.context);
  }

  protected override render(): TemplateResult {
    return html`${this.#renderName()}<slot></slot>`;
  }

  #renderName(): unknown {
    const { context, language } = this.product;
    const t = translator(productTexts, language);
    const status = this.product.statusOf('product');
    const name = context?.peek('product')?.value?.name;
    const isShown = this.product.context?.allows('name') !== false;
    this.setStates(isShown ? status : 'empty');
    if (!isShown) return nothing;
    // A new node for each name: page translation swaps text nodes.
    if (name) return keyed(name, html`<span part="name" lang=${language} dir="auto">${name}</span>`);
    // The heading or link round this element needs a name meanwhile.
    if (status === 'loading') return html`<span role="img" aria-label=${t('loading')}>${skeleton}</span>`;
    return html`<slot name="fallback" class="muted">${status === 'failed' ? t('productUnavailable') : nothing}</slot>`;
  }
}
