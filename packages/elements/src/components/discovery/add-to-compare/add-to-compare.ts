import { html, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { compareListOf, MAX_COMPARED } from '../../../runtime/features/compare-list.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { icon } from '../../../ui/icons.js';
import { toggleStyles } from '../../../ui/toggle.styles.js';
import { addToCompareTexts } from './add-to-compare.texts.js';

const COLUMNS = 'M4.5 10h5v10h-5zm10-6h5v16h-5z';

/**
 * Puts the product into the comparison, or takes it out. It needs the [feature](../guides/features.md) `compare`, and shows nothing
 * for a master.
 *
 * @tag icm-add-to-compare
 * @csspart button - The button.
 * @csspart label - The text on it.
 * @csspart message - Says that the comparison is full.
 * @cssstate added - The product is in the comparison.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-add-to-compare sku="A-100"></icm-add-to-compare>
 * <icm-add-to-compare sku="C-300"></icm-add-to-compare>
 */
export class IcmAddToCompare extends ProductElement {
  static override styles = [baseStyles, controlStyles, toggleStyles];

  /** Replaces "Compare". */
  @property() label?: string;

  readonly #feature = new FeatureController(this, 'compare');
  #refusedSku?: string;

  constructor() {
    super();
    new DetailsController(this, () => this.#feature.shop && this.product.context);
    new SubscriptionController(this, (listener) => compareListOf(this.#feature.shop)?.subscribe(listener));
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const t = translator(addToCompareTexts, language);
    const entries = compareListOf(this.#feature.shop)?.entries ?? [];
    const isAdded = entries.some(({ sku }) => sku === context?.sku);
    const isShown = this.#feature.shop && context?.sku && context.shows('addToCompare');
    this.setStates(isShown ? isAdded && 'added' : 'empty');
    if (!isShown) return html`<slot></slot>`;

    const product = context.peek('product');
    const label = this.label || t('compare');
    if (entries.length < MAX_COMPARED) this.#refusedSku = undefined;
    const isRefused = this.#refusedSku === context.sku && !isAdded;
    return html`<button type="button" class="toggle ${isAdded ? 'on' : ''}" part="button" aria-pressed=${isAdded} aria-label=${product?.value ? `${label}: ${product.value.name}` : nothing} ?disabled=${Boolean(product?.error) && !isAdded} @click=${this.#toggle}>${icon(COLUMNS)}<span part="label">${label}</span></button><span role="status">${isRefused ? html`<span class="error" part="message">${t('compareFull', { count: MAX_COMPARED })}</span>` : nothing}</span><slot></slot>`;
  }

  #toggle(): void {
    const list = compareListOf(this.#feature.shop)!;
    const { sku } = this.product.context!;
    const { entries } = list;
    const others = entries.filter((entry) => entry.sku !== sku);
    if (others.length < entries.length) list.entries = others;
    else if (entries.length < MAX_COMPARED) list.entries = [...entries, { sku, family: sku, time: Date.now() }];
    else this.#refusedSku = sku;
    this.requestUpdate();
  }
}
