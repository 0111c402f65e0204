import type { BasketOutcome } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { CLOSE, icon, TAG } from '../../../ui/icons.js';
import { changesTexts } from '../shared/changes.texts.js';
import { explainFailure } from '../shared/explain.js';
import { styles } from './promo-code.styles.js';
import { promoCodeTexts } from './promo-code.texts.js';

interface Result extends FormResult {
  text?: string;
}

/**
 * Applies promotion codes to the basket, lists those applied, and removes them. ICM's verdict shows under the field.
 *
 * @tag icm-promo-code
 * @block
 * @fires icm-basket-change - A code was applied or removed.
 * @csspart label - The field's label.
 * @csspart input - The field.
 * @csspart button - The apply button.
 * @csspart message - The verdict.
 * @csspart code - One applied code.
 * @cssstate busy - ICM is being asked.
 * @example
 * <icm-promo-code></icm-promo-code>
 */
export class IcmPromoCode extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, styles];

  readonly #basket = new BasketController(this);
  readonly #form = new Form<Result>(this);
  #epoch?: number;

  protected override render(): TemplateResult {
    const { basket, store, language } = this.#basket;
    const t = translator([promoCodeTexts, changesTexts], language);
    const form = this.#form;
    // What one customer typed, and was told, is not for the next to see.
    if (this.#epoch !== store?.session.epoch) form.result = undefined;
    const codes = (basket?.codes ?? []).map(
      (code) => html`<li part="code">
        ${icon(TAG)}<bdi translate="no">${code}</bdi>
        <button type="button" aria-label="${t('remove')}: ${code}" @click=${() => form.run(() => this.#remove(code))}>${icon(CLOSE)}</button>
      </li>`,
    );
    const field = form.field('code', {
      label: t('promoCode'),
      letters: 'characters',
      isDisabled: !store,
      action: form.submitButton(t('apply'), { look: 'outline', isDisabled: !store }),
    });
    this.setStates(form.isBusy && 'busy');
    return html`${form.render(field, ({ code = '' }) => this.#apply(code.trim()))}${form.message(form.result?.text)}
      ${codes.length ? html`<ul role="list">${codes}</ul>` : nothing}<slot></slot>`;
  }

  protected override updated(): void {
    const epoch = this.#basket.store?.session.epoch;
    if (epoch !== this.#epoch) this.renderRoot.querySelector('form')!.reset();
    this.#epoch = epoch;
  }

  async #apply(code: string): Promise<Result> {
    if (!code) return { focus: 'input' };
    const result = await this.#change(this.#basket.store!.addCode(code, this), 'codeApplied');
    return result.isDone || !result.text ? result : { ...result, field: 'code' };
  }

  async #remove(code: string): Promise<Result> {
    const result = await this.#change(this.#basket.store!.removeCode(code, this), 'codeRemoved');
    // The button goes away with its code.
    return result.isDone ? { ...result, focus: 'input' } : result;
  }

  async #change(change: Promise<BasketOutcome>, success: 'codeApplied' | 'codeRemoved'): Promise<Result> {
    const t = translator([promoCodeTexts, changesTexts], this.#basket.language);
    const { session } = this.#basket.store!;
    const { epoch } = session;
    const result = await change.then(
      ({ summary }): Result => ({ text: summary ?? t(success), isDone: true }),
      (error: unknown): Result => ({ text: explainFailure(error, this, t('changeFailed'), this.#basket.language) }),
    );
    return epoch === session.epoch ? result : {};
  }
}
