import type { PaymentChoice, PaymentMethod } from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { selectField } from '../../../ui/select-field.js';
import type { OpenCheckout } from '../shared/checkout-section.js';
import { paymentDetailsTexts } from './payment-details.texts.js';
import type { PaymentDraft } from '../shared/drafts.js';
import { ADAPTER_SLOT, AdapterHost } from './adapter-host.js';
import { checkedValues, parameterFields } from './parameter-fields.js';
import { adapterFor } from './shown-payment.js';

export interface DetailsListener {
  /** The draft as it is now, which a render may not have shown yet. */
  current(): PaymentDraft | undefined;
  onInput(draft: PaymentDraft): void;
  onLeave(): void;
}

/** What a payment method asks beyond being chosen: an account, its fields, or its provider's. */
export class PaymentDetails {
  readonly adapter: AdapterHost;
  readonly #host: ReactiveElement;
  readonly #listener: DetailsListener;
  readonly #left = new Set<string>();
  #isRevealed = false;

  constructor(host: ReactiveElement, listener: DetailsListener) {
    this.#host = host;
    this.#listener = listener;
    this.adapter = new AdapterHost(host);
  }

  unmark(): void {
    this.#left.clear();
    this.#isRevealed = false;
  }

  async reveal(): Promise<void> {
    this.#isRevealed = true;
    this.#host.requestUpdate();
    await focusAfterUpdate(this.#host, '[aria-invalid=true]');
  }

  /** Resolves to nothing while something is missing. An adapter is asked only at the press. */
  async toChoice(
    { core }: OpenCheckout,
    method: PaymentMethod,
    { instrumentId, values }: PaymentDraft,
    isPress: boolean,
  ): Promise<PaymentChoice | undefined> {
    const methodId = method.id;
    if (instrumentId) return { methodId, instrumentId };
    let parameters = checkedValues(method, values);
    if (parameters && adapterFor(method)) {
      const total = core.purchase?.totals?.payable;
      if (!isPress || !total) return undefined;
      const fallback = translator(paymentDetailsTexts, core.store.shop.language)('adapterFailed');
      parameters = { ...parameters, ...(await this.adapter.collect(total, fallback)) };
    }
    return parameters && { methodId, parameters: Object.keys(parameters).length ? parameters : undefined };
  }

  render(method: PaymentMethod, draft: PaymentDraft, language: string): TemplateResult {
    const t = translator(paymentDetailsTexts, language);
    const listener = this.#listener;
    const methodId = method.id;
    const accounts = method.instruments.filter(({ id, isSaved }) => isSaved || id === draft.instrumentId);
    const chooseAccount = (id: string): void => {
      listener.onInput({ methodId, instrumentId: id || undefined, values: draft.values });
      listener.onLeave();
    };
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
    const fields = parameterFields(method, {
      values: draft.values,
      language,
      isMarked: (name, isMissing) => this.#isRevealed || (!isMissing && this.#left.has(name)),
      onInput: (name, text) => {
        const { values } = listener.current() ?? draft;
        if (values[name] === text) return;
        this.#left.delete(name);
        listener.onInput({ methodId, values: { ...values, [name]: text } });
      },
      onLeave: (name) => {
        this.#left.add(name);
        listener.onLeave();
      },
    });
    const typed = [fields, adapterFor(method) ? html`<slot name=${ADAPTER_SLOT}></slot>` : nothing];
    return html`${accounts.length ? accountField : nothing}${draft.instrumentId ? nothing : typed}`;
  }
}
