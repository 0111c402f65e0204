import type { Basket } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { baseStyles } from '../base/base.styles.js';
import { controlStyles } from '../base/control.styles.js';
import { IcmElement } from '../base/icm-element.js';
import { BAG, WARNING } from '../base/icons.js';
import { noticeStyles } from '../base/notice.styles.js';
import { icon, skeleton } from '../base/templates.js';
import type { IcmBasketLine } from '../basket-line/basket-line.js';
import { basketMessages } from '../messages/basket.js';
import { productMessages } from '../messages/product.js';
import { translator } from '../messages/translate.js';
import { retryFailed } from '../page/recovery.js';
import { BasketController } from './basket-controller.js';
import { styles } from './basket.styles.js';
import { renderTotals } from './totals.js';

/**
 * The basket: each line with its image, name, quantity and price, then the totals. Put an `<icm-checkout-button>`
 * after it.
 *
 * @tag icm-basket
 * @slot empty - Replaces the message for an empty basket.
 * @fires icm-basket-change - A quantity changed or a line was removed.
 * @fires icm-error - ICM refused a change, or did not answer.
 * @csspart lines - The list.
 * @csspart line - One line.
 * @csspart line-image - The frame round a line's image.
 * @csspart line-name - A line's name.
 * @csspart line-price - A line's total.
 * @csspart line-stepper - A line's quantity controls.
 * @csspart line-remove - A line's remove button.
 * @csspart line-message - A notice or error on a line.
 * @csspart totals - The box round the totals.
 * @csspart total - The amount to pay.
 * @csspart loading - The placeholder while loading.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The basket is on its way.
 * @cssstate empty - It has no lines.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-basket></icm-basket>
 * <icm-checkout-button></icm-checkout-button>
 */
export class IcmBasket extends IcmElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, styles];

  readonly #basket = new BasketController(this);
  #announcement = '';
  /** Where the focus goes after this update, because what held it is going away. */
  #refocusAt?: number;

  get #lineElements(): IcmBasketLine[] {
    return [...this.renderRoot.querySelectorAll<IcmBasketLine>('icm-basket-line')];
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) return;
    const { basket, status, language } = this.#basket;
    const focused = this.shadowRoot!.activeElement;
    if (focused?.closest('.notice')) this.#refocusAt = 0;
    for (const [index, element] of this.#lineElements.entries()) {
      if (basket?.lines.some(({ id }) => id === element.line.id)) continue;
      if (element === focused) this.#refocusAt = index;
      if (status !== 'failed') {
        this.#announcement = translator(basketMessages, language)('removed', { name: element.productName });
      }
    }
  }

  protected override updated(): void {
    const index = this.#refocusAt;
    this.#refocusAt = undefined;
    if (index === undefined || this.shadowRoot!.activeElement) return;
    const line = this.#lineElements[index] ?? this.#lineElements.at(-1);
    if (line) void line.updateComplete.then(() => line.focus());
    else this.renderRoot.querySelector<HTMLElement>('.notice')?.focus();
  }

  protected override render(): TemplateResult {
    this.setStates(this.#basket.status);
    return html`${this.#renderState()}<span class="unseen" role="status">${this.#announcement}</span><slot></slot>`;
  }

  #renderState(): TemplateResult {
    const { status, basket, store, language } = this.#basket;
    const t = translator(basketMessages, language);
    if (status === 'ready') return this.#renderBasket(basket!);
    if (status === 'loading') {
      const ghost = html`<div class="ghost">${skeleton}${skeleton}</div>`;
      return html`<div part="loading" role="img" aria-label=${t('cartLoading')}>${ghost}${ghost}</div>`;
    }
    if (status === 'empty') {
      return html`<div class="notice" part="notice" tabindex="-1">
        ${icon(BAG)}
        <slot name="empty"><strong>${t('cartEmpty')}</strong><span class="muted">${t('cartEmptyHint')}</span></slot>
      </div>`;
    }
    const retry = translator(productMessages, language)('tryAgain');
    return html`<div class="notice" part="notice" tabindex="-1" role="alert">
      ${icon(WARNING)}
      <strong>${t('cartFailed')}</strong>
      <span class="muted">${t('cartFailedHint')}</span>
      ${store ? html`<button type="button" class="button outline" @click=${retryFailed}><span>${retry}</span></button>` : nothing}
    </div>`;
  }

  #renderBasket(basket: Basket): TemplateResult {
    const { store, language } = this.#basket;
    const lines = repeat(
      basket.lines,
      ({ id }) => id,
      (line) => html`<li part="line">
        <icm-basket-line
          exportparts="frame:line-image,name:line-name,price:line-price,stepper:line-stepper,remove:line-remove,message:line-message"
          .store=${store}
          .line=${line}
        ></icm-basket-line>
      </li>`,
    );
    return html`
      <ul part="lines" role="list">${lines}</ul>
      <div class="totals" part="totals" aria-live="polite" aria-atomic="true">${renderTotals(basket, language)}</div>
    `;
  }
}
