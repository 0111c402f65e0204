import { formatQuantity, type ProductContext, type ProductPart, productUrl } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ProductProvider } from '../../../base/product/product-provider.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { FieldElement } from '../shared/field-element.js';
import { styles } from './product-parts.styles.js';
import { productPartsTexts } from './product-parts.texts.js';

/**
 * The members of a bundle or a retail set. A bundle's are only listed, since it goes into the basket as one line. A
 * set's each have a price and a quantity, from 0, and the set's `<icm-add-to-cart>` adds a line for each.
 *
 * @tag icm-product-parts
 * @block
 * @csspart item - One member.
 * @csspart total - For a set: the price of the chosen parts.
 * @csspart message - Says that the members could not be loaded.
 * @cssstate loading - They are on their way.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product sku="SET-BREW">
 *   <icm-product-parts></icm-product-parts>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmProductParts extends FieldElement<'parts'> {
  static override styles = [baseStyles, controlStyles, styles];

  protected readonly field = 'parts';
  protected override readonly explainsFailure = true;

  /** With a `sku` of its own, it is what the parts report to. */
  protected override createProductController(): ProductProvider {
    return new ProductProvider(this, { inherits: true });
  }

  protected renderField(parts: ProductPart[], context: ProductContext): unknown {
    // The parts came with the details, which alone reveal a bundle.
    if (!parts.length || !context.details) return nothing;
    const isSet = context.shows('retailSetParts');
    if (!isSet && !context.shows('bundleParts')) return nothing;
    const items = parts.map(
      (part) => html`<li part="item">${isSet ? renderSetPart(part, context) : renderBundlePart(part, context)}</li>`,
    );
    const t = translator(productPartsTexts, this.product.language);
    const total = html`<div class="total" part="total" aria-live="polite" aria-atomic="true">
      ${t('setTotal')} <icm-product-price summed without-list-price></icm-product-price>
    </div>`;
    return keyed(context.sku, html`<ul role="list">${items}</ul>${isSet && context.allows('price') ? total : nothing}`);
  }
}

const renderName = ({ sku, name }: ProductPart, { shop }: ProductContext): TemplateResult =>
  html`<a href=${productUrl(shop, sku)}><icm-product-name><span slot="fallback">${name ?? sku}</span></icm-product-name></a>`;

function renderBundlePart(part: ProductPart, context: ProductContext): TemplateResult {
  return html`<icm-product .sku=${part.sku}>
    <icm-product-image alt=""></icm-product-image>
    <div class="text"><bdi>${formatQuantity(part.quantity, context.shop.language)} ×</bdi> ${renderName(part, context)}</div>
  </icm-product>`;
}

function renderSetPart(part: ProductPart, context: ProductContext): TemplateResult {
  return html`<icm-product .sku=${part.sku} .quantity=${context.ownQuantity === 1 ? undefined : context.ownQuantity} propagate allow-zero ?read-only=${context.allows('readOnly')} .hide=${context.allows('price') ? '' : 'price'}>
    <icm-product-image alt=""></icm-product-image>
    <div class="body">
      <div class="text">
        ${renderName(part, context)}
        <div class="facts"><icm-product-price></icm-product-price><icm-product-availability></icm-product-availability></div>
        <icm-product-variations></icm-product-variations>
      </div>
      <icm-quantity></icm-quantity>
    </div>
  </icm-product>`;
}
