import { formatMoney, type Money, type Price } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { baseStyles } from '../base/base.styles.js';
import { figure, skeleton } from '../base/templates.js';
import { priceMessages } from '../messages/price.js';
import { translator } from '../messages/translate.js';
import { ProductElement } from '../product/product-element.js';
import { styles } from './product-price.styles.js';

/**
 * The product's price, as inline text: gross or net as the shop is configured, with the list price struck out during
 * a sale, and as a range for a master or a retail set.
 *
 * @tag icm-product-price
 * @slot fallback - Replaces the message shown when there is no price.
 * @csspart price - The price, or the range.
 * @csspart list-price - The struck-out list price.
 * @csspart note - "from", or "per 100".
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

  /** Leaves out the struck-out list price. */
  @property({ type: Boolean, attribute: 'without-list-price' }) withoutListPrice = false;

  protected override render(): TemplateResult {
    const price = this.product.context?.price;
    const status = this.product.statusOf('price');
    this.setStates(status === 'ready' && !price ? 'empty' : status, price?.list && 'sale');
    return html`${price ? this.#renderPrice(price) : status === 'loading' ? skeleton : this.#renderNoPrice()}<slot></slot>`;
  }

  #renderPrice({ amount, list, isRange, max, per }: Price): unknown {
    const { language } = this.product;
    const t = translator(priceMessages, language);
    const format = (money: Money): string => formatMoney(money, language);
    const text = max && max.value > amount.value ? `${format(amount)} – ${format(max)}` : format(amount);
    const struck = this.withoutListPrice ? undefined : list;
    return [
      isRange && !max ? html`<small part="note">${t('priceFrom')}</small> ` : nothing,
      struck ? html`<span class="sale">${figure(text, 'price')}</span>` : figure(text, 'price'),
      struck
        ? html` <span class="unseen">${t('listPrice')} </span><s>${figure(format(struck), 'list-price')}</s>`
        : nothing,
      per === 1 ? nothing : html` <small part="note">${t('pricePer', { quantity: per })}</small>`,
    ];
  }

  #renderNoPrice(): TemplateResult {
    const t = translator(priceMessages, this.product.language);
    const hasSku = this.product.statusOf('price') !== 'empty';
    return html`<slot name="fallback" class="muted">${hasSku ? t('priceUnavailable') : nothing}</slot>`;
  }
}
