import { formatMoney, type IcmError, type PaymentChoice, type PaymentMethod } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { type Choice, choices } from '../../../ui/choices.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { selectField } from '../../../ui/select-field.js';
import { stripTags } from '../../../ui/strip-tags.js';
import { figure } from '../../../ui/templates.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import type { PaymentDraft } from '../shared/drafts.js';
import { purchaseTexts } from '../shared/purchase.texts.js';
import { ADAPTER_SLOT, AdapterHost } from './adapter-host.js';
import { checkedValues, parameterFields } from './parameter-fields.js';
import { adapterFor, heldPayment, offeredMethods, startDraft, suggestedMethod } from './shown-payment.js';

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
  readonly #adapter = new AdapterHost(this);
  /** By method, so that a look at another loses nothing. */
  readonly #typed = new Map<string, PaymentDraft>();
  readonly #left = new Set<string>();
  #isRevealed = false;
  /** Shown as chosen until the shopper chooses, and saved only at the press. */
  #suggestion?: PaymentDraft;
  /** What ICM has refused is not sent again at every step from field to field. */
  #refused?: { draft: PaymentDraft; error: IcmError };

  constructor() {
    super('payment');
  }

  protected override reset(): void {
    this.#typed.clear();
    this.#unmark();
  }

  #unmark(): void {
    this.problem = undefined;
    this.#left.clear();
    this.#isRevealed = false;
    this.#refused = undefined;
  }

  #shown(open: OpenCheckout): { draft?: PaymentDraft; method?: PaymentMethod } {
    const draft = open.drafts.get('payment') ?? heldPayment(open) ?? this.#suggestion;
    return {
      draft,
      method: offeredMethods(open).find(({ id, isRestricted }) => id === draft?.methodId && !isRestricted),
    };
  }

  protected override async saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    const { core, drafts, purchase } = open;
    const { draft, method } = this.#shown(open);
    if (method && draft!.savedAs && draft!.savedAs === purchase.payment?.instrumentId && !core.isUnsaved('payment'))
      return true;
    if (draft === this.#suggestion && !isPress) return false;
    if (draft && draft === this.#refused?.draft && !isPress) throw this.#refused.error;
    const choice = method && (await this.#toChoice(open, method, draft!, isPress));
    if (!choice) {
      // The earlier payment must neither be ordered nor leave its costs in the total.
      if (purchase.payment) await core.setPayment();
      if (isPress) await this.#reveal(method);
      return false;
    }
    await core.setPayment(choice).catch((error: IcmError) => {
      this.#refused = error.code === 'refused' ? { draft: draft!, error } : undefined;
      throw error;
    });
    // An adapter's fields may change unseen, so it is asked at each press.
    if (!adapterFor(method) || choice.instrumentId) draft!.savedAs = core.purchase?.payment?.instrumentId;
    if (draft!.savedAs) drafts.markSaved('payment', draft);
    return true;
  }

  async #toChoice(
    open: OpenCheckout,
    method: PaymentMethod,
    { instrumentId, values }: PaymentDraft,
    isPress: boolean,
  ): Promise<PaymentChoice | undefined> {
    const methodId = method.id;
    if (instrumentId) return { methodId, instrumentId };
    let parameters = checkedValues(method, values);
    if (parameters && adapterFor(method)) {
      const total = open.core.purchase?.totals?.payable;
      if (!isPress || !total) return undefined;
      const fallback = translator(checkoutTexts, this.checkout.language)('adapterFailed');
      parameters = { ...parameters, ...(await this.#adapter.collect(total, fallback)) };
    }
    return parameters && { methodId, parameters: Object.keys(parameters).length ? parameters : undefined };
  }

  async #reveal(method: PaymentMethod | undefined): Promise<void> {
    this.#isRevealed = true;
    this.problem = method ? undefined : translator(checkoutTexts, this.checkout.language)('choosePayment');
    this.requestUpdate();
    await focusAfterUpdate(this, method ? '[aria-invalid=true]' : '.box, [type=radio]:enabled');
  }

  protected override updated(): void {
    const { open } = this;
    if (this.checkout.status === 'placed') this.reset();
    const { draft, method } = open ? this.#shown(open) : {};
    const { language } = this.checkout;
    this.#adapter.show(draft?.instrumentId ? undefined : method, language, () => {
      this.problem = translator(checkoutTexts, language)('adapterFailed');
      this.requestUpdate();
    });
  }

  protected override renderOpen(open: OpenCheckout): TemplateResult {
    const t = translator([checkoutTexts, purchaseTexts], this.checkout.language);
    const methods = offeredMethods(open);
    const suggested = suggestedMethod(methods);
    // What stood on screen at the press is what it pays with.
    if (!this.checkout.shared!.run.activity) this.#suggestion = suggested && startDraft(suggested);
    const onChoose = (id: string): void => {
      const typed = this.#typed.get(id);
      this.#unmark();
      this.#change(
        open,
        typed ? { ...typed, savedAs: undefined } : startDraft(methods.find((method) => method.id === id)!),
      );
      this.checkout.shared!.announceStep('shipping');
      this.saveSoon();
    };
    const options = {
      name: 'payment',
      labelledBy: 'title',
      messageId: 'problem',
      chosen: this.#shown(open).method?.id,
      onChoose,
    };
    const list = methods.length
      ? choices(
          methods.map((method) => this.#renderMethod(open, method)),
          options,
        )
      : html`<p class="box" tabindex="-1">${t('noPayment')}</p>`;
    return html`<h2 id="title" part="heading">${t('paymentTitle')}</h2>${list}`;
  }

  #change({ drafts }: OpenCheckout, draft: PaymentDraft): void {
    drafts.set('payment', draft);
    this.#typed.set(draft.methodId, draft);
    this.requestUpdate();
  }

  #renderMethod(open: OpenCheckout, method: PaymentMethod): Choice {
    const { language } = this.checkout;
    const t = translator(checkoutTexts, language);
    const { id, name, description = '', cost, isRestricted, restrictions } = method;
    return {
      key: id,
      label: name,
      aside: cost && !isRestricted ? figure(`+${formatMoney(cost, language)}`, 'cost') : undefined,
      detail: isRestricted ? restrictions.join(' ') || t('paymentRestricted') : stripTags(description),
      isDisabled: isRestricted,
      content: () => this.#renderDetails(open, method),
    };
  }

  #renderDetails(open: OpenCheckout, method: PaymentMethod): TemplateResult | undefined {
    const { language } = this.checkout;
    const t = translator(checkoutTexts, language);
    const draft = this.#shown(open).draft!;
    const current = (): PaymentDraft => this.#shown(this.open ?? open).draft ?? draft;
    const isTyped = !draft.instrumentId;
    const accounts = method.instruments.filter(({ id, isSaved }) => isSaved || id === draft.instrumentId);
    const chooseAccount = (id: string): void => {
      this.#change(open, { methodId: method.id, instrumentId: id || undefined, values: draft.values });
      this.saveSoon();
    };
    const fields = parameterFields(method, {
      values: draft.values,
      language,
      isMarked: (name, isMissing) => this.#isRevealed || (!isMissing && this.#left.has(name)),
      onInput: (name, text) => {
        if (current().values[name] === text) return;
        this.#left.delete(name);
        this.#change(open, { methodId: method.id, values: { ...current().values, [name]: text } });
      },
      onLeave: (name) => {
        this.#left.add(name);
        this.saveSoon();
      },
    });
    const hasAdapter = isTyped && adapterFor(method);
    const willLeave =
      method.redirect === 'after' || (method.redirect && open.purchase.payment?.needsProvider !== false);
    if (!accounts.length && !fields.length && !hasAdapter && !willLeave) return undefined;
    const accountField = selectField(
      {
        id: 'account',
        label: t('paymentAccount'),
        value: draft.instrumentId ?? '',
        messageId: 'problem',
        onChange: chooseAccount,
      },
      [...accounts.map(({ id, label }) => ({ value: id, label })), { value: '', label: t('newPaymentDetails') }],
    );
    return html`<div class="fields">
      ${accounts.length ? accountField : nothing}${isTyped ? fields : nothing}
      ${hasAdapter ? html`<slot name=${ADAPTER_SLOT}></slot>` : nothing}
      ${willLeave ? html`<p class="muted">${t('paymentRedirects')}</p>` : nothing}
    </div>`;
  }
}
