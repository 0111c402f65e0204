import { css, html, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { pictureStyles } from '../../../ui/picture.js';
import { skeleton } from '../../../ui/templates.js';
import { renderTotals, totalsStyles } from '../../basket/basket/totals.js';
import { cartFailedTexts } from '../../basket/shared/cart-failed.texts.js';
import { CheckoutController } from '../shared/checkout-controller.js';
import { sectionStyles } from '../shared/checkout.styles.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { PurchaseLines, purchaseLinesStyles } from '../shared/purchase-lines.js';
import { purchaseTexts } from '../shared/purchase.texts.js';

/**
 * What is about to be ordered: the lines, a field for promotion codes, and the totals with discounts, shipping, payment
 * costs and tax. Prices are gross or net, as for the visitor elsewhere.
 *
 * @tag icm-order-summary
 * @block
 * @csspart heading - The heading.
 * @csspart lines - The list.
 * @csspart line - One line.
 * @csspart totals - The box round the totals.
 * @csspart total - The amount to pay.
 * @cssstate loading - The checkout is on its way.
 * @cssstate ready - The shopper can order.
 * @cssstate sign-in - They must sign in first. In the [other states](../guides/checkout.md#states) it shows nothing.
 * @example
 * <icm-order-summary></icm-order-summary>
 */
export class IcmOrderSummary extends IcmElement {
  static override styles = [
    baseStyles,
    pictureStyles,
    sectionStyles,
    totalsStyles,
    purchaseLinesStyles,
    css`
      icm-promo-code {
        max-width: none;
        margin-top: 1.15em;
      }
      .totals {
        margin-top: 1.15em;
      }
      .totals dl > .total {
        margin: 0.5em 0 0;
        font-size: 1.25em;
      }
      .error {
        color: var(--_danger);
      }
    `,
  ];

  /** Leaves out the field for promotion codes. */
  @property({ type: Boolean, attribute: 'no-promo-code' }) noPromoCode = false;

  readonly #checkout = new CheckoutController(this, {
    step: 'code',
    save: (isPress) => Promise.resolve(!isPress || !this.#applyCode()),
  });
  readonly #lines = new PurchaseLines(this);

  protected override render(): TemplateResult {
    const { status } = this.#checkout;
    this.setStates(status);
    const ghost = html`<div class="ghost" aria-hidden="true">${skeleton}${skeleton}</div>`;
    const isShown = status === 'ready' || status === 'sign-in';
    return html`${isShown ? this.#renderSummary() : status === 'loading' ? ghost : nothing}<slot></slot>`;
  }

  /** A code that is typed and not applied is tried in place of the order. Returns whether there was one. */
  #applyCode(): boolean {
    const input = this.renderRoot.querySelector('icm-promo-code')?.renderRoot.querySelector('input');
    if (!input?.value.trim() || input.matches('[aria-invalid=true]')) return false;
    input.focus();
    input.form!.requestSubmit();
    return true;
  }

  #renderSummary(): TemplateResult {
    const { shared, shop, language } = this.#checkout;
    const t = translator([checkoutTexts, purchaseTexts, cartFailedTexts], language);
    const { shown, known, core, drafts, run } = shared!;
    const basket = shown ?? core.store.basket;
    const isFinal =
      shown?.shippingAddress &&
      shown.shippingMethod &&
      !drafts.get(drafts.get('shipsElsewhere') ? 'shippingAddress' : 'invoiceAddress');
    const options = { isFinal: true, freeShipping: isFinal ? t('freeOfCharge') : undefined };
    return html`<h2 part="heading">${t('summaryTitle')}</h2>
      ${this.#lines.render(shop!, (basket ?? known)!.lines, Boolean(basket))}
      ${this.noPromoCode ? nothing : html`<icm-promo-code ?inert=${run.isLocked} exportparts="label,input,button,message,code"></icm-promo-code>`}
      <div class="totals" part="totals" aria-live="polite" aria-atomic="true">
        ${basket ? renderTotals(basket, language, options) : html`<p class="error">${t('cartFailed')}</p>`}
        ${basket && !isFinal ? html`<p class="note muted">${t('totalsAfterAddress')}</p>` : nothing}
      </div>`;
  }
}
