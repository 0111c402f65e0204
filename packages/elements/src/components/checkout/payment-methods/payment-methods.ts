import { formatMoney, type PaymentMethod } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { type Choice, choices } from '../../../ui/choices.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { LazyPiece } from '../../../ui/lazy-piece.js';
import { stripTags } from '../../../ui/strip-tags.js';
import { figure } from '../../../ui/templates.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import type { PaymentDraft } from '../shared/drafts.js';
import { purchaseTexts } from '../shared/purchase.texts.js';
import { adapterFor, hasDetails, heldPayment, offeredMethods, startDraft, suggestedMethod } from './shown-payment.js';

const importDetails = (): Promise<typeof import('./payment-details.js')> => import('./payment-details.js');

/**
 * The payment methods that ICM offers for the basket, with their costs, and the fields of the chosen one. A restricted
 * method shows with its reason. One that needs its provider's script shows only with
 * [an adapter](../guides/checkout.md#payment-adapters).
 *
 * @tag icm-payment-methods
 * @block
 * @csspart heading - The heading.
 * @csspart choice - One method.
 * @csspart cost - Its cost.
 * @csspart field - One of its fields.
 * @csspart label - The field's label.
 * @csspart input - Its input or select.
 * @csspart message - What is wrong with a field, or why ICM refused the payment.
 * @cssstate loading - The checkout is on its way.
 * @cssstate ready - The shopper can choose. In the [other states](../guides/checkout.md#states) it shows nothing.
 * @cssstate busy - A choice is being saved.
 * @example
 * <icm-payment-methods></icm-payment-methods>
 */
export class IcmPaymentMethods extends CheckoutSection {
  readonly #details = new LazyPiece(
    this,
    importDetails,
    ({ PaymentDetails }) =>
      new PaymentDetails(this, {
        current: () => this.#shown().draft,
        onInput: (draft) => this.#change(draft),
        onLeave: this.saveSoon,
      }),
  );
  /** By method, so that a look at another loses nothing. */
  readonly #typed = new Map<string, PaymentDraft>();
  /** Shown as chosen until the shopper chooses, and saved only at the press. */
  #suggestion?: PaymentDraft;

  constructor() {
    super('payment');
  }

  protected override reset(): void {
    super.reset();
    this.#typed.clear();
    this.#details.loaded?.unmark();
  }

  #shown(open = this.open): { draft?: PaymentDraft; method?: PaymentMethod } {
    const draft = open && (open.drafts.get('payment') ?? heldPayment(open) ?? this.#suggestion);
    return {
      draft,
      method: open && offeredMethods(open).find(({ id, isRestricted }) => id === draft?.methodId && !isRestricted),
    };
  }

  protected override async saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    const { core, purchase } = open;
    const { draft, method } = this.#shown(open);
    if (method && draft!.savedAs && draft!.savedAs === purchase.payment?.instrumentId && !core.isUnsaved('payment'))
      return true;
    if (draft === this.#suggestion && !isPress) return false;
    return this.sendUnlessRefused(draft, isPress, () => this.#pay(open, isPress));
  }

  async #pay(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    const { core, drafts, purchase } = open;
    const { draft, method } = this.#shown(open);
    const details = method && hasDetails(method) ? await this.#details.load() : undefined;
    const choice =
      method && (details ? await details.toChoice(open, method, draft!, isPress) : { methodId: method.id });
    if (!choice) {
      // The earlier payment must neither be ordered nor leave its costs in the total.
      if (purchase.payment) await core.setPayment();
      if (isPress) await (details?.reveal() ?? this.#askToChoose());
      return false;
    }
    await core.setPayment(choice);
    // An adapter's fields may change unseen, so it is asked at each press.
    if (!adapterFor(method) || draft!.instrumentId) draft!.savedAs = core.purchase?.payment?.instrumentId;
    if (draft!.savedAs) drafts.markSaved('payment', draft);
    return true;
  }

  async #askToChoose(): Promise<void> {
    this.problem = translator(checkoutTexts, this.checkout.language)('choosePayment');
    this.requestUpdate();
    await focusAfterUpdate(this, '.box, [type=radio]:enabled');
  }

  protected override updated(): void {
    const { status, language, shared } = this.checkout;
    if (status === 'placed') this.reset();
    const { draft, method } = this.#shown();
    if (shared && shared.paymentName !== method?.name) {
      shared.paymentName = method?.name;
      shared.update();
    }
    this.#details.loaded?.adapter.show(draft?.instrumentId ? undefined : method, language, (text) => {
      this.problem = text;
      this.requestUpdate();
    });
  }

  protected override renderOpen(open: OpenCheckout, problem: TemplateResult): TemplateResult {
    const t = translator([checkoutTexts, purchaseTexts], this.checkout.language);
    const methods = offeredMethods(open);
    const suggested = suggestedMethod(methods);
    // What stood on screen at the press is what it pays with.
    if (!this.checkout.shared!.run.activity) this.#suggestion = suggested && startDraft(suggested);
    const chosen = this.#shown(open).method;
    const onChoose = (id: string): void => {
      const typed = this.#typed.get(id);
      this.problem = undefined;
      this.#details.loaded?.unmark();
      this.#change(typed ? { ...typed, savedAs: undefined } : startDraft(methods.find((method) => method.id === id)!));
      this.checkout.shared!.announceStep('shipping');
      this.saveSoon();
    };
    const options = {
      name: 'payment',
      labelledBy: 'title',
      messageId: 'problem',
      chosen: chosen?.id,
      onChoose,
    };
    const list = methods.length
      ? choices(
          methods.map((method) => this.#toRow(open, method, problem)),
          options,
        )
      : html`<p class="box" tabindex="-1">${t('noPayment')}</p>`;
    return html`<h2 id="title" part="heading">${t('paymentTitle')}</h2>${list}${chosen && hasDetails(chosen) ? nothing : problem}`;
  }

  #change(draft: PaymentDraft): void {
    this.checkout.shared!.drafts.set('payment', draft);
    this.#typed.set(draft.methodId, draft);
    this.requestUpdate();
  }

  #toRow(open: OpenCheckout, method: PaymentMethod, problem: TemplateResult): Choice {
    const { language } = this.checkout;
    const t = translator(checkoutTexts, language);
    const { id, name, description = '', cost, isRestricted, restrictions, redirect } = method;
    const willLeave = redirect === 'after' || (redirect && open.purchase.payment?.needsProvider !== false);
    const content = (): TemplateResult => html`<div class="fields">
      ${hasDetails(method) ? this.#details.get()?.render(method, this.#shown(open).draft!, language) : nothing}
      ${willLeave ? html`<p class="muted">${t('paymentRedirects')}</p>` : nothing}
    </div>${hasDetails(method) ? problem : nothing}`;
    return {
      key: id,
      label: name,
      aside: cost && !isRestricted ? figure(`+${formatMoney(cost, language)}`, 'cost') : undefined,
      detail: isRestricted ? restrictions.join(' ') || t('paymentRestricted') : stripTags(description),
      isDisabled: isRestricted,
      content: willLeave || hasDetails(method) ? content : undefined,
    };
  }
}
