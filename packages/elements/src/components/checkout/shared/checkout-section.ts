import { type CheckoutChoices, type IcmError, limit, messagesOf, type Purchase, toIcmError } from '@icm-elements/core';
import { type CSSResultGroup, html, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { choicesStyles } from '../../../ui/choices.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { liveMessage } from '../../../ui/message.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { CheckoutController } from './checkout-controller.js';
import { sectionStyles } from './checkout.styles.js';
import { checkoutTexts } from './checkout.texts.js';
import type { CheckoutPart, PageCheckout } from './page-checkout.js';

/** A checkout that is ready for the shopper's choices. */
export interface OpenCheckout extends Pick<PageCheckout, 'core' | 'drafts' | 'page'> {
  purchase: Purchase;
  choices: CheckoutChoices;
}

/** Autofill changes many fields in a row, and they go out as one address. */
const GATHER_MS = 30;

/** The base of the checkout's parts. Each saves its choice by itself, one save at a time, and once more at the press. */
export abstract class CheckoutSection extends IcmElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    controlStyles,
    selectStyles,
    fieldStyles,
    formStyles,
    choicesStyles,
    sectionStyles,
  ];

  protected readonly checkout: CheckoutController;
  /** Why its choice is not in the basket. */
  protected problem?: string;
  readonly #inTurn = limit(1);
  #gathering?: number;
  #isSaving = false;
  #epoch?: number;
  #refused?: { choice: unknown; error: IcmError };

  constructor(step: CheckoutPart['step']) {
    super();
    this.checkout = new CheckoutController(this, { step, save: (isPress) => this.#save(isPress) });
  }

  /** Resolves to whether the basket has what the element shows. At the press, it leads the focus to what is missing. */
  protected abstract saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean>;

  /** @param problem The place for `problem`, which belongs beside its cause. */
  protected abstract renderOpen(open: OpenCheckout, problem: TemplateResult): unknown;

  /** For when another visitor is here. */
  protected reset(): void {
    this.problem = this.#refused = undefined;
  }

  /** What ICM has refused is not sent again at every step from field to field, only at the press. */
  protected async sendUnlessRefused<T>(choice: unknown, isPress: boolean, send: () => Promise<T>): Promise<T> {
    if (this.#refused && choice === this.#refused.choice && !isPress) throw this.#refused.error;
    return send().catch((error: IcmError) => {
      this.#refused = error.code === 'refused' ? { choice, error } : undefined;
      throw error;
    });
  }

  protected get open(): OpenCheckout | undefined {
    const { shared, status } = this.checkout;
    if (status !== 'ready') return undefined;
    const { core, drafts, page, known } = shared!;
    return { core, drafts, page, purchase: known!, choices: core.choices! };
  }

  protected readonly saveSoon = (): void => {
    clearTimeout(this.#gathering);
    this.#gathering = window.setTimeout(() => void this.#save(false), GATHER_MS);
    this.requestUpdate();
  };

  protected override render(): TemplateResult {
    const { status, shared, language } = this.checkout;
    const { open } = this;
    const epoch = shared?.page.session.epoch;
    if (epoch !== this.#epoch) this.reset();
    this.#epoch = epoch;
    const problem = this.problem ? { text: this.problem, isError: true } : undefined;
    const content = open && this.renderOpen(open, liveMessage(problem, { id: 'problem', role: 'alert' }));
    this.setStates(status, this.#isSaving && 'busy', open && !content && 'empty');
    const ghost = html`<div class="ghost" role="img" aria-label=${translator(checkoutTexts, language)('checkoutLoading')}>${skeleton}${skeleton}</div>`;
    const onSubmit = (event: Event): void => event.preventDefault();
    const form = html`<form part="form" method="post" novalidate ?inert=${shared?.run.isLocked} @submit=${onSubmit} @change=${() => shared!.run.activity ?? shared!.run.dismiss()}>${content}</form>`;
    return html`${content ? form : status === 'loading' ? ghost : nothing}<slot></slot>`;
  }

  #save(isPress: boolean): Promise<boolean> {
    clearTimeout(this.#gathering);
    return this.#inTurn(async () => {
      const { open } = this;
      const epoch = open?.page.session.epoch;
      if (!open) return false;
      this.#isSaving = true;
      try {
        const isSaved = await this.saveShown(open, isPress);
        if (isSaved || !isPress) this.problem = undefined;
        return isSaved;
      } catch (thrown) {
        if (epoch !== open.page.session.epoch) return false;
        const error = toIcmError(thrown);
        const reasons = error.code === 'refused' ? messagesOf(error.feedback).join(' ') : '';
        // A refusal is the shopper's to mend, and may repeat what they typed.
        if (!reasons) report(error, this);
        this.problem = reasons || translator(checkoutTexts, this.checkout.language)('choiceNotSaved');
        this.requestUpdate();
        if (isPress) await focusAfterUpdate(this, '#problem');
        return false;
      } finally {
        this.#isSaving = false;
        this.checkout.shared?.update();
      }
    });
  }
}
