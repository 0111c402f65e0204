import type { BasketOutcome } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { CLOSE, TAG } from '../../../ui/icons.js';
import { icon } from '../../../ui/templates.js';
import { changesTexts } from '../shared/changes.texts.js';
import { explainFailure } from '../shared/explain.js';
import { styles } from './promo-code.styles.js';
import { promoCodeTexts } from './promo-code.texts.js';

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
  #isBusy = false;
  #epoch?: number;
  #message?: { text: string; isError: boolean; epoch?: number };

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  protected override updated(): void {
    const epoch = this.#basket.store?.session.epoch;
    // What one customer typed is not for the next to see.
    if (epoch !== this.#epoch) this.#input.value = '';
    this.#epoch = epoch;
  }

  protected override render(): TemplateResult {
    const { basket, store, language } = this.#basket;
    const t = translator([promoCodeTexts, changesTexts], language);
    const message = this.#message?.epoch === store?.session.epoch ? this.#message : undefined;
    const codes = (basket?.codes ?? []).map(
      (code) => html`<li part="code">
        ${icon(TAG)}<bdi translate="no">${code}</bdi>
        <button type="button" aria-label="${t('remove')}: ${code}" @click=${() => this.#remove(code)}>${icon(CLOSE)}</button>
      </li>`,
    );
    this.setStates(this.#isBusy && 'busy');
    return html`<form @submit=${this.#onSubmit}>
        <label class="label" part="label" for="code">${t('promoCode')}</label>
        <div class="row">
          <input id="code" class="input" part="input" autocomplete="off" autocapitalize="characters" spellcheck="false"
            aria-describedby="status" aria-invalid=${Boolean(message?.isError)} ?disabled=${!store} />
          <button class="button outline" part="button" aria-disabled=${this.#isBusy} ?disabled=${!store}><span>${t('apply')}</span></button>
        </div>
      </form>
      <div id="status" role="status">${message ? html`<span class="message ${message.isError ? 'error' : ''}" part="message">${message.text}</span>` : nothing}</div>
      ${codes.length ? html`<ul role="list">${codes}</ul>` : nothing}<slot></slot>`;
  }

  async #onSubmit(event: Event): Promise<void> {
    event.preventDefault();
    const code = this.#input.value.trim();
    if (!code) return this.#input.focus();
    if (await this.#run(() => this.#basket.store!.addCode(code, this), 'codeApplied')) this.#input.value = '';
  }

  async #remove(code: string): Promise<void> {
    // The button goes away with its code.
    if (await this.#run(() => this.#basket.store!.removeCode(code, this), 'codeRemoved')) this.#input.focus();
  }

  async #run(change: () => Promise<BasketOutcome>, success: 'codeApplied' | 'codeRemoved'): Promise<boolean> {
    if (this.#isBusy) return false;
    const t = translator([promoCodeTexts, changesTexts], this.#basket.language);
    const epoch = this.#basket.store?.session.epoch;
    this.#isBusy = true;
    this.#message = undefined;
    this.requestUpdate();
    try {
      const { summary } = await change();
      this.#message = { text: summary ?? t(success), isError: false, epoch };
    } catch (error) {
      this.#message = { text: explainFailure(error, this, t('changeFailed')), isError: true, epoch };
    }
    this.#isBusy = false;
    this.requestUpdate();
    return !this.#message.isError;
  }
}
