import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { styles } from './product-availability.styles.js';
import { productAvailabilityTexts } from './product-availability.texts.js';

/**
 * Says whether the product is in stock, as inline text. Masters and retail sets have no stock of their own, so it
 * shows nothing for them.
 *
 * @tag icm-product-availability
 * @prefetch stock
 * @slot fallback - Replaces the message shown when the stock cannot be loaded.
 * @csspart indicator - The dot.
 * @csspart label - The text.
 * @csspart skeleton - The placeholder while loading.
 * @cssstate loading - The stock is on its way.
 * @cssstate in-stock - The product is in stock.
 * @cssstate out-of-stock - It is not.
 * @cssstate empty - The product has no stock of its own.
 * @cssstate failed - The stock could not be loaded.
 * @example
 * <icm-product-availability sku="E-500"></icm-product-availability>
 */
export class IcmProductAvailability extends ProductElement {
  static override styles = [baseStyles, styles];

  constructor() {
    super();
    new DetailsController(this, () => this.product.context);
  }

  protected override render(): TemplateResult {
    return html`${this.#renderStock()}<slot></slot>`;
  }

  #renderStock(): unknown {
    const t = translator(productAvailabilityTexts, this.product.language);
    const state = this.#state();
    this.setStates(state);
    if (state === 'loading') return skeleton;
    if (state === 'empty') return nothing;
    if (state === 'failed') return html`<slot name="fallback" class="muted">${t('availabilityUnknown')}</slot>`;
    const label = t(state === 'in-stock' ? 'inStock' : 'outOfStock');
    return keyed(label, html`<span class="dot ${state}" part="indicator"></span><span part="label">${label}</span>`);
  }

  #state(): 'loading' | 'empty' | 'failed' | 'in-stock' | 'out-of-stock' {
    const { context } = this.product;
    const stock = context?.stock;
    const details = context?.peek('product');
    if (details?.error?.code === 'unknown-sku') return 'failed';
    if (!this.product.shows('inventory') || context?.peek('price')?.value?.isRange) return 'empty';
    if (stock) return stock.inStock ? 'in-stock' : 'out-of-stock';
    return this.product.statusOf('stock') as 'loading' | 'empty' | 'failed';
  }
}
