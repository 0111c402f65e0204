import { formatMoney, formatPrice, type Price } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { FieldStatus } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { type Code, needCode } from '../../../runtime/code.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { figure, skeleton } from '../../../ui/templates.js';
import { note } from './note.js';
import { styles } from './product-price.styles.js';
import { productPriceTexts } from './product-price.texts.js';

type Extras = typeof import('./price-extras.js');

const importExtras = (): Promise<Extras> => import('./price-extras.js');

/** A price is for one piece unless it says otherwise. */
const PIECES = /^(pc|pi[eè]|st[.kü]|st$|ea|c62)/i;

/** Resolves once a price can show its notes and tiers, or a sum. */
export const loadPriceExtras = (): Promise<void> | undefined => needCode(importExtras).attempt;

/**
 * The product's price, as inline text: gross or net as the shop is configured, with the list price struck out during
 * a sale, and as a range for a master or a retail set. In a parent without a SKU, it is the sum of the children. It
 * keeps every digit that ICM sent. The unit is the price's own, or the packing unit once another element has loaded the product.
 *
 * @tag icm-product-price
 * @prefetch price
 * @slot fallback - Replaces the message shown when there is no price.
 * @csspart price - The price, or the range.
 * @csspart list-price - The struck-out list price.
 * @csspart note - "from", "per 100", "per kg", or the tax note.
 * @csspart saving - The amount saved.
 * @csspart tiers - The table of scale prices.
 * @csspart skeleton - The placeholder while loading.
 * @cssstate loading - The price is on its way.
 * @cssstate sale - The price is below the list price.
 * @cssstate empty - The product has no price.
 * @cssstate failed - The price could not be loaded.
 * @example
 * <p>Now only <icm-product-price sku="B-200"></icm-product-price>.</p>
 */
export class IcmProductPrice extends ProductElement {
  static override styles = [baseStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    prepare: (_shop, element) =>
      element.matches('[with-saving],[with-tiers],[with-tax-note],[summed],icm-product:not([sku]) *') &&
      loadPriceExtras(),
  };

  /** Leaves out the struck-out list price. */
  @property({ type: Boolean, attribute: 'without-list-price' }) withoutListPrice = false;

  /** Adds the amount saved during a sale. */
  @property({ type: Boolean, attribute: 'with-saving' }) withSaving = false;

  /** Adds a table of the scale prices. */
  @property({ type: Boolean, attribute: 'with-tiers' }) withTiers = false;

  /** Adds whether tax is included, where ICM says so. */
  @property({ type: Boolean, attribute: 'with-tax-note' }) withTaxNote = false;

  /** For a retail set: shows what the chosen parts cost, in place of the range. A parent without a SKU always does. */
  @property({ type: Boolean }) summed = false;

  readonly #update = (): void => this.requestUpdate();

  get #isSum(): boolean {
    const { context } = this.product;
    return Boolean(context?.children.length && (this.summed || !context.sku));
  }

  protected override render(): TemplateResult {
    const extras =
      this.withSaving || this.withTiers || this.withTaxNote || this.#isSum
        ? needCode(importExtras, this.#update)
        : undefined;
    const { status, price } = this.#find(extras);
    this.setStates(status === 'ready' && !price ? 'empty' : status, price?.list && 'sale');
    const content = price
      ? this.#renderPrice(price, extras?.module)
      : status === 'loading'
        ? skeleton
        : this.#renderNoPrice(status);
    return html`${content}<slot></slot>`;
  }

  #find(extras?: Code<Extras>): { status: FieldStatus; price?: Price } {
    const { context } = this.product;
    if (!this.product.shows('price')) return { status: 'empty' };
    if (this.#isSum) return extras!.module?.findSum(context!) ?? { status: extras!.error ? 'failed' : 'loading' };
    return { price: context?.price, status: this.product.statusOf('price') };
  }

  #renderPrice(price: Price, extras?: Extras): unknown {
    const { list, isRange, max, per } = price;
    const { language } = this.product;
    const context = this.product.context!;
    // A sum is for no unit. And asking for the product would cost each price a request.
    const given = context.children.length ? '' : (price.unit ?? context.peek('product')?.value?.packingUnit ?? '');
    const unit = PIECES.test(given) ? '' : given;
    const perQuantity = [per !== 1 && per.toLocaleString(language), unit].filter(Boolean).join('\u00a0');
    const t = translator(productPriceTexts, language);
    const amount = figure(formatPrice(price, language), 'price');
    const struck = !this.withoutListPrice && list;
    const pieces = [
      isRange && !max && note(t('priceFrom')),
      struck ? html`<span class="sale">${amount}</span>` : amount,
      struck &&
        html`<s><span class="unseen">${t('listPrice')} </span>${figure(formatMoney(struck, language), 'list-price')}</s>`,
      perQuantity && note(t(per === 1 ? 'pricePerUnit' : 'pricePer', { quantity: perQuantity })),
      ...(extras?.renderNotes(this, price, language) ?? []),
    ].filter(Boolean);
    const tiers = this.withTiers && extras?.renderTiers(this, price, context);
    // Most prices are one figure, which then needs no markers round it.
    return pieces.length > 1 || tiers
      ? [...pieces.flatMap((piece, index) => (index ? [' ', piece] : piece)), tiers || nothing]
      : amount;
  }

  #renderNoPrice(status: FieldStatus): TemplateResult {
    const t = translator(productPriceTexts, this.product.language);
    return html`<slot name="fallback" class="muted">${status === 'empty' ? nothing : t('priceUnavailable')}</slot>`;
  }
}
