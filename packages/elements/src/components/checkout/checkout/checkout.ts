import { html, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { needCode } from '../../../runtime/code.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { CheckoutController } from '../shared/checkout-controller.js';
import { offeredDetails } from '../shared/offered-details.js';
import { styles } from './checkout.styles.js';

const importDetails = (): Promise<unknown> => import('../checkout-details/define.js');

/**
 * [The whole checkout](../guides/checkout.md) on one page, from the address to the receipt. It is made of
 * `<icm-checkout-address>`, `<icm-shipping-methods>`, `<icm-payment-methods>`, `<icm-checkout-details>`,
 * `<icm-order-summary>` and `<icm-place-order>`, and has their parts. Guests need the `guestCheckout` feature.
 *
 * @tag icm-checkout
 * @block
 * @fires icm-checkout-step - The shopper has come to the checkout, or past its shipping or payment.
 * @fires icm-order-placed - An order has been placed, or sent for approval. Once for each.
 * @csspart summary - The box with the summary and the button.
 * @csspart total - The amount to pay.
 * @csspart terms - The checkbox for the terms.
 * @csspart place-order - The order button.
 * @csspart order-number - The number on the receipt.
 * @cssprop [--icm-summary-background] - The background of the summary's box.
 * @cssprop [--icm-sticky-top=1em] - How far below the top the box stays, for a page with a fixed header.
 * @cssstate ready - The shopper can order. It has each of the [other states](../guides/checkout.md#states) too.
 * @cssstate busy - The order is on its way.
 * @example
 * <icm-checkout></icm-checkout>
 */
export class IcmCheckout extends IcmElement {
  static override styles = [baseStyles, styles];

  /** Leaves out the field for promotion codes. */
  @property({ type: Boolean, attribute: 'no-promo-code' }) noPromoCode = false;

  readonly #checkout = new CheckoutController(this);

  protected override render(): TemplateResult {
    const { status, shared } = this.#checkout;
    const layout = status === 'ready' || status === 'loading' || status === 'sign-in' ? status : 'alone';
    const details = status === 'ready' && offeredDetails(shared!);
    const hasDetails = details && (details.names.length > 0 || details.hasCustomFields);
    if (hasDetails) needCode(importDetails);
    this.setStates(status, shared?.run.activity && 'busy');
    return html`<div class="layout ${layout}">
        <div class="column choosing">
          <icm-checkout-address exportparts="heading,field,label,input,choice,message,sign-in"></icm-checkout-address>
          <icm-shipping-methods exportparts="heading,field,label,input,choice,message,cost"></icm-shipping-methods>
          <icm-payment-methods exportparts="heading,field,label,input,choice,message,cost"><slot name="payment-adapter" slot="payment-adapter"></slot></icm-payment-methods>
          <icm-checkout-details ?hidden=${!hasDetails} exportparts="heading,field,label,input,message"></icm-checkout-details>
        </div>
        <div class="column ordering" part="summary">
          <icm-order-summary exportparts="heading,lines,line,totals,total,label,input,message" ?no-promo-code=${this.noPromoCode}></icm-order-summary>
          <icm-place-order exportparts="heading,terms,place-order,approval,message,notice,order-number,total,lines,line,totals" no-total></icm-place-order>
        </div>
      </div><slot></slot>`;
  }
}
