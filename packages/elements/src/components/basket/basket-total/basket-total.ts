import { formatMoney, type Money } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { figure, skeleton } from '../../../ui/templates.js';
import { unknownFigure } from '../shared/unknown-figure.js';

/**
 * The basket's total as ICM calculated it, as inline text: gross or net, like the prices.
 *
 * @tag icm-basket-total
 * @csspart total - The amount.
 * @csspart skeleton - The placeholder while loading.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - The basket is empty.
 * @cssstate failed - The total is not known.
 * @example
 * <p>Your order comes to <icm-basket-total></icm-basket-total>.</p>
 */
export class IcmBasketTotal extends IcmElement {
  static override styles = baseStyles;

  /** Shows the sum of the lines, without shipping and other charges. */
  @property({ type: Boolean, attribute: 'items-only' }) itemsOnly = false;

  readonly #basket = new BasketController(this);

  protected override render(): TemplateResult {
    return html`${this.#renderTotal()}<slot></slot>`;
  }

  #renderTotal(): unknown {
    const { status, store, language } = this.#basket;
    const amount = this.#amount();
    const isLoading = status === 'loading' || Boolean(store?.shop.isConfiguring);
    this.setStates(amount ? status : isLoading ? 'loading' : 'failed');
    if (amount) return figure(formatMoney(amount, language), 'total');
    return isLoading ? skeleton : unknownFigure(language);
  }

  #amount(): Money | undefined {
    const { status, basket, store } = this.#basket;
    const currency = store?.shop.configuration?.currency;
    if (status === 'empty') return currency ? { value: 0, currency } : undefined;
    return basket?.totals?.[this.itemsOnly ? 'items' : 'total'];
  }
}
