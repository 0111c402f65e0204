import { formatMoney, type Purchase } from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { retryFailed } from '../../../runtime/recovery.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { checkbox } from '../../../ui/checkbox.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { liveMessage } from '../../../ui/message.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { figure } from '../../../ui/templates.js';
import { orderStyles } from '../order/order.styles.js';
import { CheckoutController } from '../shared/checkout-controller.js';
import { sectionStyles } from '../shared/checkout.styles.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import type { PageCheckout } from '../shared/page-checkout.js';
import { PurchaseLines } from '../shared/purchase-lines.js';
import { isBackFromProvider } from '../shared/tab-note.js';
import { styles } from './place-order.styles.js';
import { resultText } from './result-text.js';
import { renderStatus } from './status-view.js';
import { termsLabel } from './terms-label.js';

/**
 * The terms and the order button. One press makes one order, for the total and the choices that were on screen. It also
 * shows all that comes in place of a checkout: the sign-in, the empty cart, and the receipt.
 *
 * @tag icm-place-order
 * @block
 * @slot empty - Replaces the message for an empty basket.
 * @fires icm-checkout-step - The shopper has come to the checkout, or past its shipping or payment.
 * @fires icm-order-placed - An order has been placed, or sent for approval. Once for each.
 * @csspart terms - The checkbox.
 * @csspart methods - The names of the shipping and payment methods.
 * @csspart due - The amount above the button.
 * @csspart place-order - The button.
 * @csspart approval - The notice that the order needs approval.
 * @csspart message - Why nothing was ordered.
 * @csspart notice - The box for the states without a button.
 * @csspart order-number - On the receipt. The other parts of `<icm-order>` are here too.
 * @cssstate ready - The shopper can order. It has each of the [other states](../guides/checkout.md#states) too.
 * @cssstate busy - The order is on its way.
 * @example
 * <icm-place-order></icm-place-order>
 */
export class IcmPlaceOrder extends IcmElement {
  static override styles = [baseStyles, controlStyles, formStyles, noticeStyles, sectionStyles, orderStyles, styles];

  /** Leaves out the amount above the button, where an `<icm-order-summary>` stands right before it. */
  @property({ type: Boolean, attribute: 'no-total' }) noTotal = false;

  readonly #checkout = new CheckoutController(this, { step: 'terms', save: (isPress) => this.#checkTerms(isPress) });
  readonly #lines = new PurchaseLines(this);
  /** As last rendered. */
  #shown?: Purchase;
  /** As when the pointer went down: leaving a field saves it, and the total may change before the click. */
  #aimedAt?: Purchase;
  #marksTerms = false;
  #announced?: unknown;
  /** The shopper has just acted here, so the focus may follow the result. */
  #leadsFocus = !isServer && isBackFromProvider();

  protected override render(): TemplateResult {
    const { status, shared } = this.#checkout;
    this.setStates(status, shared?.run.activity && 'busy');
    this.#shown = status === 'ready' ? shared!.shown : undefined;
    return html`${status === 'ready' ? this.#renderOrder(shared!) : renderStatus(this, this.#checkout, this.#lines)}<slot></slot>`;
  }

  protected override updated(): void {
    const result = this.#checkout.shared?.run.result;
    if (!result || result === this.#announced || this.#checkout.status === 'loading') return;
    this.#announced = result;
    const target = this.renderRoot.querySelector<HTMLElement>('.head, .notice, #result');
    if (this.#leadsFocus) target?.focus();
  }

  #renderOrder(shared: PageCheckout): TemplateResult {
    const { language, shop } = this.#checkout;
    const t = translator(checkoutTexts, language);
    const { run, drafts, core, known } = shared;
    const total = this.#shown?.totals?.payable;
    const hasFailed = !run.activity && (!total || core.error);
    const text = resultText(run.result, total, language) ?? (hasFailed && t('checkoutFailed'));
    const methods = [known!.shippingMethodName, shared.paymentName ?? known!.payment?.name].filter(Boolean);
    const approval = known!.approvers && [
      t('needsApproval'),
      known!.approvers.length ? t('approvedBy', { names: known!.approvers.join(', ') }) : '',
    ];
    const isRefused = this.#marksTerms && !drafts.get('hasAcceptedTerms');
    const terms = (): unknown => [
      checkbox(termsLabel(shop!.settings, language), {
        part: 'terms',
        isRequired: true,
        isChecked: Boolean(drafts.get('hasAcceptedTerms')),
        isInvalid: isRefused,
        messageId: 'terms-message',
        onChange: (isChecked) => (drafts.set('hasAcceptedTerms', isChecked), shared.update()),
      }),
      liveMessage(isRefused ? { text: t('termsNeeded'), isError: true } : undefined, { id: 'terms-message' }),
    ];
    const label = t(run.activity === 'leaving' ? 'leavingToPay' : run.activity ? 'placingOrder' : 'placeOrder');
    return html`${liveMessage(text ? { text, isError: true } : undefined, { id: 'result', role: 'alert' })}
      <div class="order" @pointerdown=${() => (this.#aimedAt = this.#shown)}>
        <p class="methods muted" part="methods">${methods.join(' · ')}</p>
        ${approval ? html`<p class="box" part="approval">${approval.join(' ')}</p>` : nothing}
        ${core.choices!.asksForTerms ? terms() : nothing}
        ${total && !this.noTotal ? html`<p class="due">${t('amountDue')} ${figure(formatMoney(total, language), 'due')}</p>` : nothing}
        ${hasFailed ? retryButton(language, { onPress: this.#retry }) : nothing}
        ${button(label, { part: 'place-order', isBusy: Boolean(run.activity), isDisabled: Boolean(hasFailed), onPress: (event) => this.#press(event) })}
      </div>`;
  }

  readonly #retry = (): void => {
    retryFailed();
    void this.#checkout.shared!.core.store.refresh();
  };

  #press({ detail }: MouseEvent): void {
    const shown = (detail && this.#aimedAt) || this.#shown;
    this.#aimedAt = undefined;
    // The second half of a double click must not confirm a new total that the first has brought up.
    if (!shown || detail > 1) return;
    this.#leadsFocus = true;
    void this.#checkout.shared!.press(shown, this);
  }

  async #checkTerms(isPress: boolean): Promise<boolean> {
    const { drafts, core } = this.#checkout.shared!;
    if (!isPress || !core.choices?.asksForTerms || drafts.get('hasAcceptedTerms')) return true;
    this.#marksTerms = true;
    this.requestUpdate();
    await focusAfterUpdate(this, '[part=terms]');
    return false;
  }
}
