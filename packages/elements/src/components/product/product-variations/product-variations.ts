import {
  nearestVariation,
  type ProductContext,
  type VariationFamily,
  type VariationGroup,
  variationGroups,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { needGuards } from '../../../runtime/host/need-guards.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { renderSelect, renderSwatches, selectedIn } from './controls.js';
import { styles } from './product-variations.styles.js';
import { productVariationsTexts } from './product-variations.texts.js';

/**
 * Lets the shopper choose a variation, with selects, colour swatches or image swatches as ICM defines them. A value
 * that exists only in another combination is marked, and choosing it moves to the nearest variation that has it.
 * A master moves on to its default variation where the shop is set up for that.
 *
 * @tag icm-product-variations
 * @block
 * @fires icm-product-change - The shopper chose a variation.
 * @csspart group - One attribute.
 * @csspart title - Its name.
 * @csspart select - Its `<select>`.
 * @csspart swatch - One of its swatches.
 * @csspart message - Says that the variations could not be loaded.
 * @cssstate loading - They are on their way.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product sku="MUG">
 *   <icm-product-variations></icm-product-variations>
 *   <icm-product-price></icm-product-price>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmProductVariations extends FieldElement<'variations'> {
  static override styles = [baseStyles, controlStyles, selectStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = { input: 'choice' };

  /** Stays on a master until the shopper chooses. */
  @property({ type: Boolean, attribute: 'keep-master' }) keepMaster = false;

  protected readonly field = 'variations';
  protected override readonly displayProperty = 'variations';
  protected override readonly explainsFailure = true;
  #wantsFocus = false;

  /** Focuses the first control, as soon as there is one. */
  override focus(): void {
    this.#wantsFocus = true;
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.product.context) this.product.context.isChoiceOffered = false;
  }

  constructor() {
    super();
    this.addController({ hostUpdate: () => this.#offerChoice() });
  }

  #offerChoice(): void {
    const { context } = this.product;
    if (!context) return;
    context.isChoiceOffered = this.isConnected && context.allows('variations') && !context.allows('readOnly');
    const family = context.peek('variations')?.value;
    const opensDefault = !this.keepMaster && context.shop.configuration?.opensDefaultVariation;
    if (opensDefault && family?.defaultSku && context.sku === family.masterSku) context.sku = family.defaultSku;
  }

  protected override updated(): void {
    const control = this.#wantsFocus && this.renderRoot.querySelector<HTMLElement>('select, input');
    if (!control) return;
    this.#wantsFocus = false;
    control.focus();
  }

  protected renderField(family: VariationFamily, context: ProductContext): unknown {
    const groups = variationGroups(family, context.sku);
    if (!groups.length) return nothing;
    if (context.shows('readOnly')) return renderAsText(groups);
    const t = translator(productVariationsTexts, this.product.language);
    const controls = groups.map((group) => {
      const choose = (key: string): void => {
        context.sku = nearestVariation(family, context.sku, group.id, key);
        // If no variation has the value, the control must go back to the current one.
        this.requestUpdate();
      };
      return (group.control === 'select' ? renderSelect : renderSwatches)(group, choose, t);
    });
    needGuards();
    return keyed(family, html`<div class="groups">${controls}</div>`);
  }
}

function renderAsText(groups: VariationGroup[]): TemplateResult | typeof nothing {
  const rows = groups.flatMap((group) => {
    const selected = selectedIn(group);
    return selected
      ? html`<div part="group"><dt class="muted" part="title">${group.name}:</dt> <dd>${selected.label}</dd></div>`
      : [];
  });
  return rows.length ? html`<dl class="groups">${rows}</dl>` : nothing;
}
